/** Internal: readers of time series, which are OpenFAST's outputs, TurbSim's wind files and CSV. */
package org.asis.series;
