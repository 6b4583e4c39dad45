package org.asis.estimate;

import java.util.Arrays;
import org.asis.model.Design;
import org.asis.model.Sample;

/**
 * A sample's runs from the largest maximum down, without those that reached no peak. It sorts only as far as it is
 * read, so the tail of millions of runs is cheap. Not thread-safe.
 */
final class Ranking {
    /** In a larger sample, only the largest few percent are looked at until more are read. */
    private static final int MANY_RUNS = 50_000;

    private static final int PROBES = 2000;
    private static final int PROBES_ABOVE_CUT = 40;

    private final Sample sample;
    private final int size;
    /** The runs from some maximum up: a max-heap, followed by those taken from it so far, the largest last. */
    private int[] runs = {};

    private int heapSize;

    Ranking(Sample sample) {
        this.sample = sample;
        this.size = countFrom(-Double.MAX_VALUE);
        takeFrom(size < MANY_RUNS ? -Double.MAX_VALUE : cut());
    }

    private double cut() {
        int stride = sample.design().runs() / PROBES;
        double[] probes = new double[PROBES];
        Arrays.setAll(probes, probe -> sample.runMaximum(probe * stride));
        Arrays.sort(probes);
        return Math.max(-Double.MAX_VALUE, probes[PROBES - PROBES_ABOVE_CUT]);
    }

    private int countFrom(double least) {
        int count = 0;
        for (int run = 0; run < sample.design().runs(); run++) {
            count += sample.runMaximum(run) >= least ? 1 : 0;
        }
        return count;
    }

    private void takeFrom(double least) {
        runs = new int[least == -Double.MAX_VALUE ? size : countFrom(least)];
        heapSize = 0;
        for (int run = 0; heapSize < runs.length; run++) {
            if (sample.runMaximum(run) >= least) {
                runs[heapSize++] = run;
            }
        }
        for (int node = heapSize / 2 - 1; node >= 0; node--) {
            siftDown(node);
        }
    }

    int size() {
        return size;
    }

    /** The run of a rank, 0 being the largest. */
    int run(int rank) {
        if (rank >= runs.length) {
            takeFrom(-Double.MAX_VALUE);
        }
        while (runs.length - heapSize <= rank) {
            swap(0, --heapSize);
            siftDown(0);
        }
        return runs[runs.length - 1 - rank];
    }

    /** The run of the last rank, found without sorting. */
    int smallest() {
        int smallest = size == 0 ? 0 : runs[0];
        for (int run = 0; run < sample.design().runs(); run++) {
            if (sample.runMaximum(run) > Double.NEGATIVE_INFINITY && outranks(smallest, run)) {
                smallest = run;
            }
        }
        return smallest;
    }

    private void siftDown(int start) {
        int node = start;
        for (int child = 2 * node + 1; child < heapSize; child = 2 * node + 1) {
            if (child + 1 < heapSize && outranks(runs[child + 1], runs[child])) {
                child++;
            }
            if (!outranks(runs[child], runs[node])) {
                return;
            }
            swap(node, child);
            node = child;
        }
    }

    /** Ties go by stratum and weight, so that the order of a file's rows does not matter. */
    private boolean outranks(int run, int other) {
        double difference = sample.runMaximum(run) - sample.runMaximum(other);
        if (difference != 0) {
            return difference > 0;
        }
        Design design = sample.design();
        return design.stratumOf(run) == design.stratumOf(other)
                ? design.weightOf(run) < design.weightOf(other)
                : design.stratumOf(run) > design.stratumOf(other);
    }

    private void swap(int i, int j) {
        int run = runs[i];
        runs[i] = runs[j];
        runs[j] = run;
    }
}
