/** Internal: reads the {@code simulator} section, with a reader for each type that {@code SimulatorType} lists. */
package org.asis.campaign.simulator;
