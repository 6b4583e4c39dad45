/**
 * Internal: the simulator that runs TurbSim and OpenFAST on a copy of the user's deck, which is their input files. A
 * label is the name of an input on its line, and an edit gives it another value.
 */
package org.asis.simulator.openfast;
