package org.asis.estimate;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.asis.model.Sample;

/**
 * Tells apart the blocks in which a turbine was idle, starting or shutting down. They say nothing of the tail, yet the gap down to
 * them would read as a sharp bend in the body, and so as a bounded tail.
 */
final class LowPeaks {
    private static final int MOST_PROBES = 20_000;
    /** Fewer peaks than this give no quantiles to trust. */
    private static final int LEAST_PEAKS = 10;
    /** The fence lies below the median by so many times the distance to the 84th percentile: for normal peaks, at three sigma. */
    private static final double FENCE = 3;

    private static final double PILE = 0.1;

    private LowPeaks() {}

    /** The smallest peak that counts, among some runs of one stratum. */
    static double fence(Sample sample, int[] runs) {
        int blocks = sample.blocksPerRun();
        int most = 1 + MOST_PROBES / blocks;
        // At random, since evenly spaced runs could fall in step with a database's order.
        int[] some = runs.length <= most
                ? runs
                : new SplittableRandom(runs.length)
                        .ints(most, 0, runs.length)
                        .map(i -> runs[i])
                        .toArray();
        double[] probes = new double[some.length * blocks];
        Arrays.setAll(probes, i -> sample.peak(some[i / blocks], i % blocks));
        Arrays.sort(probes);
        double fence = -Double.MAX_VALUE;
        double[] counted = from(probes, fence);
        if (counted.length < LEAST_PEAKS) {
            return fence;
        }
        if (counted[(int) (PILE * counted.length)] == counted[0]
                && counted[counted.length - LEAST_PEAKS] > counted[0]) {
            fence = Math.nextUp(counted[0]);
        }
        // The low peaks widen the quantiles, so a second pass is closer.
        for (int pass = 0; pass < 2; pass++) {
            counted = from(counted, fence);
            double median = Quantiles.of(counted, 0.5);
            double spread = Quantiles.of(counted, 0.84) - median;
            // Few peaks can give a small spread by chance.
            fence = spread > 0 ? Math.max(fence, median - FENCE * spread * (1 + 3 / Math.sqrt(counted.length))) : fence;
        }
        return fence;
    }

    private static double[] from(double[] rising, double least) {
        int first = 0;
        while (first < rising.length && rising[first] < least) {
            first++;
        }
        return Arrays.copyOfRange(rising, first, rising.length);
    }
}
