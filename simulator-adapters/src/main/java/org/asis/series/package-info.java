/**
 * Internal: reads a series, which is channels over time, with one reader for each format: OpenFAST's outputs, TurbSim's
 * wind files and CSV.
 */
package org.asis.series;
