/**
 * Internal: runs programs, each run in a folder of its own on the scratch disk. A solver is such a program, and a
 * ProgramSimulator writes its inputs and starts it.
 */
package org.asis.simulator.program;
