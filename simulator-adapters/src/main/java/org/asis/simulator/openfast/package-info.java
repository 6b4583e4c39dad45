/** Internal: the simulator that runs TurbSim and OpenFAST on a copy of the user's deck. */
package org.asis.simulator.openfast;
