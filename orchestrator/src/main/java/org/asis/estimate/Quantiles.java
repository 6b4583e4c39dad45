package org.asis.estimate;

/** Interpolates between values that are in rising order. */
final class Quantiles {
    private Quantiles() {}

    /** The value below which a share of them lies, with the i-th of n at i / (n + 1). */
    static double of(double[] rising, double share) {
        return atRank(rising, share * (rising.length + 1));
    }

    /** Ranks count from 1. */
    static double atRank(double[] rising, double rank) {
        double index = Math.max(0, Math.min(rising.length, rank) - 1);
        int below = (int) index;
        return below == index ? rising[below] : rising[below] + (index - below) * (rising[below + 1] - rising[below]);
    }
}
