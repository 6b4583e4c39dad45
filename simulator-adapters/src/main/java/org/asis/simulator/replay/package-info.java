/** Internal: the peaks CSV, and the simulator that replays it. */
package org.asis.simulator.replay;
