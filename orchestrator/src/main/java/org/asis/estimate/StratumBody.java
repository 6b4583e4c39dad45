package org.asis.estimate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The part of a stratum's curve that its run maxima show, up to an anchor near the largest of them. Whole runs need no
 * assumption on how their blocks depend. Beyond the anchor the curve follows the slopes, which come from the blocks.
 */
final class StratumBody {
    private static final double KNOT_SPACING = 0.25;
    /** The delta method is too sure of few runs, the more so where an allocator chose how few. */
    private static final double WIDENING = 1.2;
    /** Dependent blocks may become independent over this much of the reduced variate. */
    private static final double CLUSTERS_FADE_OVER = 6;

    /** Knots that rise to the anchor, and the standard error of each one's variate. */
    private final double[] variates;

    private final double[] loads;
    private final double[] errors;
    /** The anchor's variate were the blocks independent. It is smaller by minus the log of the extremal index. */
    private final double blockVariate;

    private StratumBody(double[] variates, double[] loads, double[] errors, double blockVariate) {
        this.variates = variates;
        this.loads = loads;
        this.errors = errors;
        this.blockVariate = blockVariate;
    }

    /** The body of a stratum that has runs. */
    static StratumBody of(StratumPeaks peaks) {
        int runs = peaks.runs();
        int anchor = Math.max(1, Math.min(Math.min(5 + runs / 20, 200), (int) (0.6 * peaks.activeRuns())));
        IntToDoubleFunction variate = rank -> peaks.variateOfRuns((rank - 0.5) / runs);
        Deque<Integer> ranks = new ArrayDeque<>(List.of(anchor));
        for (int rank = anchor + 1; rank <= runs; rank += 1 + Math.min(rank, runs - rank) / 50) {
            if (variate.applyAsDouble(ranks.element()) - variate.applyAsDouble(rank) >= KNOT_SPACING) {
                ranks.push(rank);
            }
        }
        double blockShare = peaks.peaksAbove(peaks.maximum(anchor)) / peaks.peaks();
        return new StratumBody(
                ranks.stream().mapToDouble(variate::applyAsDouble).toArray(),
                ranks.stream().mapToDouble(peaks::maximum).toArray(),
                ranks.stream()
                        .mapToDouble(rank -> error((rank - 0.5) / runs, runs))
                        .toArray(),
                Math.max(
                        SlopePrior.FIRST_KNOT,
                        Math.min(variate.applyAsDouble(anchor), peaks.variateOfBlocks(blockShare))));
    }

    /** The standard error of the reduced variate at an exceeding share of so many runs, by the delta method. */
    private static double error(double share, int runs) {
        return WIDENING * Math.sqrt(share / (1 - share) / (runs + 1)) / -Math.log1p(-share);
    }

    /** The body of a stratum with no runs, from a guess at its load at a variate of 0, and that guess's error in the variate. */
    static StratumBody guessed(double load, double error) {
        return new StratumBody(new double[] {0}, new double[] {load}, new double[] {error}, 0);
    }

    /** The curve of a load that is constant. */
    LoadCurve flat() {
        return new LoadCurve(new double[] {0, 1}, new double[] {loads[0], loads[0]});
    }

    /**
     * The whole curve.
     *
     * @param logSlopes the log slope at each knot of the {@link SlopePrior}
     * @param normal a standard normal number, for the sampling error of the body
     * @param fading how much of the blocks' dependence is gone in the far tail, from 0 to 1
     */
    LoadCurve curve(double[] logSlopes, double normal, double fading) {
        int anchor = variates.length - 1;
        int first = SlopePrior.knotBelow(blockVariate) + 1;
        double[] t = new double[variates.length + SlopePrior.KNOTS - first];
        double[] x = Arrays.copyOf(loads, t.length);
        for (int i = anchor; i >= 0; i--) {
            t[i] = variates[i] + normal * errors[i];
            t[i] = i == anchor ? t[i] : Math.min(t[i], t[i + 1] - KNOT_SPACING / 10);
        }
        double clustering = Math.min(variates[anchor] - blockVariate, CLUSTERS_FADE_OVER / 2);

        double from = blockVariate;
        for (int i = anchor + 1; i < t.length; i++) {
            double to = SlopePrior.variateAt(first + i - anchor - 1);
            double beyond = to - blockVariate;
            x[i] = x[i - 1] + (to - from) * Math.exp(SlopePrior.interpolate(logSlopes, (from + to) / 2));
            t[i] = t[anchor] + beyond - fading * clustering * Math.min(1, beyond / CLUSTERS_FADE_OVER);
            from = to;
        }
        return new LoadCurve(t, x);
    }
}
