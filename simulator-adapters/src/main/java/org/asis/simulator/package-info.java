/** Internal: what every simulator takes and returns. */
package org.asis.simulator;
