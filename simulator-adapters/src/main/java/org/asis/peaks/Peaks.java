package org.asis.peaks;

/**
 * One column's values in one run.
 *
 * @param column what the values are
 * @param values one per block, in time order; a failed run has only those it reached. Never modified.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Peaks(PeakColumn column, double[] values) {}
