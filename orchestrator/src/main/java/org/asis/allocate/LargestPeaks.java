package org.asis.allocate;

import java.util.Arrays;
import org.asis.model.Sample;

/** The largest peaks seen so far and their strata, kept in falling order. */
final class LargestPeaks {
    private final double[] peaks;
    private final int[] strata;

    LargestPeaks(int count) {
        peaks = new double[count];
        strata = new int[count];
        Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
    }

    void offer(int stratum, double[] offered, int from, int to) {
        double smallest = peaks[peaks.length - 1];
        for (int i = from; i < to; i++) {
            if (offered[i] > smallest) {
                insert(offered[i], stratum);
                smallest = peaks[peaks.length - 1];
            }
        }
    }

    void offer(Sample sample, int run) {
        for (int block = 0;
                block < sample.blocksPerRun() && sample.runMaximum(run) > peaks[peaks.length - 1];
                block++) {
            if (sample.peak(run, block) > peaks[peaks.length - 1]) {
                insert(sample.peak(run, block), sample.design().stratumOf(run));
            }
        }
    }

    double[] peaks() {
        int count = peaks.length;
        while (count > 0 && peaks[count - 1] == Double.NEGATIVE_INFINITY) {
            count--;
        }
        return Arrays.copyOf(peaks, count);
    }

    private void insert(double peak, int stratum) {
        int place = peaks.length - 1;
        for (; place > 0 && peak > peaks[place - 1]; place--) {
            peaks[place] = peaks[place - 1];
            strata[place] = strata[place - 1];
        }
        peaks[place] = peak;
        strata[place] = stratum;
    }

    int[] countByStratum(int size) {
        int[] counts = new int[size];
        for (int i = 0; i < peaks.length && peaks[i] > Double.NEGATIVE_INFINITY; i++) {
            counts[strata[i]]++;
        }
        return counts;
    }
}
