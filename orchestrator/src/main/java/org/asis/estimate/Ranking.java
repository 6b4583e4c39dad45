package org.asis.estimate;

import org.asis.model.Design;
import org.asis.model.Sample;

/**
 * A sample's runs from the largest maximum down, without those that reached no peak. It sorts only as far as it is
 * read, so the tail of millions of runs is cheap. Not thread-safe.
 */
final class Ranking {
    private final Sample sample;
    /** A max-heap, followed by the runs taken from it so far, the largest last. */
    private final int[] runs;

    private final int size;
    private int heapSize;

    Ranking(Sample sample) {
        this.sample = sample;
        this.runs = new int[sample.design().runs()];
        for (int run = 0; run < runs.length; run++) {
            if (sample.runMaximum(run) > Double.NEGATIVE_INFINITY) {
                runs[heapSize++] = run;
            }
        }
        this.size = heapSize;
        for (int node = size / 2 - 1; node >= 0; node--) {
            siftDown(node);
        }
    }

    int size() {
        return size;
    }

    /** The run of a rank, 0 being the largest. */
    int run(int rank) {
        while (size - heapSize <= rank) {
            swap(0, --heapSize);
            siftDown(0);
        }
        return runs[size - 1 - rank];
    }

    /** The run of the last rank, found without sorting. */
    int smallest() {
        int smallest = runs[0];
        for (int i = 1; i < size; i++) {
            smallest = outranks(smallest, runs[i]) ? runs[i] : smallest;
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
