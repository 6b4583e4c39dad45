/** Internal: reads the {@code simulator} section, with a reader for each type that SimulatorSection lists. */
package org.asis.campaign.simulator;
