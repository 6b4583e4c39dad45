package org.asis.simulator.replay;

import java.util.ArrayList;
import java.util.List;

/** Collects a column of unknown length. Unlike a growing array, it never needs more than twice the column's memory. */
final class Column {
    private static final int CHUNK = 1 << 10;

    private final List<double[]> full = new ArrayList<>();
    private double[] last = new double[CHUNK];
    private int inLast;

    void add(double value) {
        if (inLast == CHUNK) {
            full.add(last);
            last = new double[CHUNK];
            inLast = 0;
        }
        last[inLast++] = value;
    }

    /** Returns the values, and lets go of its own copy. */
    double[] take() {
        double[] values = new double[full.size() * CHUNK + inLast];
        for (int chunk = 0; chunk < full.size(); chunk++) {
            System.arraycopy(full.get(chunk), 0, values, chunk * CHUNK, CHUNK);
        }
        System.arraycopy(last, 0, values, full.size() * CHUNK, inLast);
        full.clear();
        inLast = 0;
        return values;
    }
}
