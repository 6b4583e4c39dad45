/**
 * Internal: runs programs, each run in a folder of its own. A solver writes the inputs and starts the programs of one
 * type of simulator.
 */
package org.asis.simulator.program;
