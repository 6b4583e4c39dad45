package org.asis.allocate;

import java.util.Arrays;

/**
 * The allocation of Graf et al. (2018, Eq. 22). For each channel the variance falls fastest in the strata where
 * (largest peaks found there) p² / N³ is greatest. The share 1 - exploration of a batch follows that gradient, and the
 * rest is spread evenly. A stratum then claims the most that any channel gives it: the umbrella.
 */
public final class AsisAllocator implements Allocator {
    private final double exploration;

    private AsisAllocator(double exploration) {
        this.exploration = exploration;
    }

    /** Makes the allocator, with an exploration above 0 and at most 1. */
    public static AsisAllocator of(double exploration) {
        if (!(exploration > 0 && exploration <= 1)) {
            throw new IllegalArgumentException("exploration must be above 0 and at most 1: " + exploration);
        }
        return new AsisAllocator(exploration);
    }

    @Override
    public double[] claims(Tally tally) {
        int strata = tally.strata().size();
        double[] umbrella = new double[strata];
        Arrays.fill(umbrella, exploration / strata);
        double[] gradient = new double[strata];
        for (int channel = 0; channel < tally.channels(); channel++) {
            int[] largest = tally.largestPeaksByStratum(channel);
            double total = 0;
            for (int b = 0; b < strata; b++) {
                double p = tally.strata().get(b).probability();
                double n = Math.max(1, tally.runsPlanned(b));
                gradient[b] = largest[b] * p * p / (n * n * n);
                total += gradient[b];
            }
            for (int b = 0; b < strata && total > 0; b++) {
                umbrella[b] = Math.max(umbrella[b], (1 - exploration) * gradient[b] / total + exploration / strata);
            }
        }
        return umbrella;
    }
}
