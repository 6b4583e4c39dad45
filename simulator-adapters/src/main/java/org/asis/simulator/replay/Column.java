package org.asis.simulator.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects a column of unknown length. Unlike a growing array, it never needs more than twice the column's memory. */
final class Column {
    private static final int CHUNK = 1 << 10;

    private final List<double[]> full = new ArrayList<>();
    private double[] last = new double[CHUNK];
    private int inLast;

    void add(double value) {
        if (inLast == last.length) {
            full.add(last);
            last = new double[CHUNK];
            inLast = 0;
        }
        last[inLast++] = value;
    }

    /** Makes room for so many values in all. If that is just how many come, they are never copied again. */
    void expect(int count) {
        double[] values = take();
        last = Arrays.copyOf(values, Math.max(count, values.length));
        inLast = values.length;
    }

    /** Returns the values, and lets go of its own copy. */
    double[] take() {
        double[] values = last;
        if (!full.isEmpty() || inLast < last.length) {
            values = new double[full.stream().mapToInt(chunk -> chunk.length).sum() + inLast];
            int filled = 0;
            for (double[] chunk : full) {
                System.arraycopy(chunk, 0, values, filled, chunk.length);
                filled += chunk.length;
            }
            System.arraycopy(last, 0, values, filled, inLast);
        }
        full.clear();
        last = new double[0];
        inLast = 0;
        return values;
    }
}
