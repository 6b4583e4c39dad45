/**
 * Internal: the simulator that answers from a database of earlier runs, which is a table of peaks or a folder of time
 * series.
 */
package org.asis.simulator.replay;
