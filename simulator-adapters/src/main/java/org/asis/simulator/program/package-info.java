/** Internal: simulators that start programs, each run in a folder of its own, and the one that starts any command. */
package org.asis.simulator.program;
