package org.asis.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.asis.model.Stratum;

/**
 * One light tail through the largest block peaks of all strata, each weighted by its stratum's probability over its runs.
 * In the scaled excess z its cumulative hazard is z + κz²/2, as for the peaks of a Gaussian process. It is steady where single
 * strata are irregular, but cannot follow a heavy tail, or a stratum that takes the lead beyond the runs.
 */
final class PooledTail {
    private static final double PEAKS_PER_ROOT = 4;
    private static final int LEAST_PEAKS = 10;
    /** So many of the largest peaks mark where the runs end. */
    private static final int EDGE_PEAKS = 15;
    /** The prior of ln κ is normal with a standard deviation of 1, and is held on a grid. */
    private static final double MEDIAN_CURVATURE = 0.12;

    private static final double[] DEVIATIONS = {-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2};
    private static final int ITERATIONS = 4;

    private final double threshold;
    private final double rate;
    private final double edgePoe;
    private final double effectivePeaks;
    private final double[] curvatures =
            Arrays.stream(DEVIATIONS).map(z -> MEDIAN_CURVATURE * Math.exp(z)).toArray();
    private final double[] scales = new double[curvatures.length];
    private final double[] probabilities = new double[curvatures.length];

    /** The peaks fall, and the last of them is the threshold. A weight is a rate per ten minutes. */
    private PooledTail(double[] peaks, double[] weights) {
        int count = peaks.length - 1;
        this.threshold = peaks[count];
        this.rate = StatUtils.sum(weights, 0, count);
        this.edgePoe = StatUtils.sum(weights, 0, Math.min(count, EDGE_PEAKS));
        this.effectivePeaks = rate * rate / StatUtils.sumSq(weights, 0, count);
        double[] excesses =
                Arrays.stream(peaks, 0, count).map(peak -> peak - threshold).toArray();
        double[] shares =
                Arrays.stream(weights, 0, count).map(weight -> weight / rate).toArray();
        for (int i = 0; i < curvatures.length; i++) {
            probabilities[i] = effectivePeaks * fit(i, excesses, shares) - DEVIATIONS[i] * DEVIATIONS[i] / 2;
        }
        Choices.normalise(probabilities);
    }

    /** Empty if there are too few different peaks. */
    static Optional<PooledTail> of(List<Stratum> strata, List<StratumPeaks> byStratum) {
        double all = byStratum.stream().mapToDouble(StratumPeaks::peaks).sum();
        int kept = byStratum.stream().mapToInt(StratumPeaks::kept).max().orElse(0);
        int count = (int) Math.min(
                Math.min(PEAKS_PER_ROOT * Math.sqrt(all), all / 3.0), kept < StratumPeaks.MOST_PEAKS ? all : kept - 1);
        if (count < LEAST_PEAKS) {
            return Optional.empty();
        }
        int[] taken = new int[byStratum.size()];
        Queue<Integer> next = new PriorityQueue<>(
                Comparator.comparingDouble((Integer b) -> -byStratum.get(b).peak(taken[b] + 1))
                        .thenComparing(b -> b));
        IntStream.range(0, taken.length)
                .filter(b -> byStratum.get(b).kept() > 0)
                .forEach(next::add);
        double[] peaks = new double[count + 1];
        double[] weights = new double[count + 1];
        for (int i = 0; i <= count; i++) {
            int b = next.remove();
            StratumPeaks stratum = byStratum.get(b);
            peaks[i] = stratum.peak(++taken[b]);
            weights[i] = strata.get(b).probability() * stratum.blocksInTenMinutes() / stratum.peaks();
            if (taken[b] < stratum.kept()) {
                next.add(b);
            }
        }
        return peaks[0] > peaks[count] ? Optional.of(new PooledTail(peaks, weights)) : Optional.empty();
    }

    /** Finds the most likely scale for one curvature by fixed-point iteration, and returns the log likelihood per peak. */
    private double fit(int index, double[] excesses, double[] shares) {
        double curvature = curvatures[index];
        double mean = MathArrays.linearCombination(shares, excesses);
        double meanSquare = MathArrays.linearCombination(shares, MathArrays.ebeMultiply(excesses, excesses));
        double scale = mean;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double lead = 1;
            for (int i = 0; i < excesses.length; i++) {
                lead += shares[i] * curvature * excesses[i] / (scale + curvature * excesses[i]);
            }
            scale = (mean + Math.sqrt(mean * mean + 4 * lead * curvature * meanSquare)) / (2 * lead);
        }
        scales[index] = scale;
        double logLikelihood = -Math.log(scale) - mean / scale - curvature * meanSquare / (2 * scale * scale);
        for (int i = 0; i < excesses.length; i++) {
            logLikelihood += shares[i] * Math.log1p(curvature * excesses[i] / scale);
        }
        return logLikelihood;
    }

    /** The POE beyond which few peaks are left. */
    double edgePoe() {
        return edgePoe;
    }

    /** The mean load at a POE beyond the edge. */
    double loadAt(double poe) {
        return threshold
                + IntStream.range(0, scales.length)
                        .mapToDouble(i -> probabilities[i] * excess(i, poe))
                        .sum();
    }

    /** The load for a uniform number, which picks the curvature, and a standard normal one for the scale. */
    double loadAt(double poe, double uniform, double normal) {
        int index = Choices.pick(scales.length, i -> probabilities[i], uniform);
        return threshold + excess(index, poe) * Math.exp(normal / Math.sqrt(effectivePeaks));
    }

    private double excess(int index, double poe) {
        return scales[index] * (Math.sqrt(1 + 2 * curvatures[index] * Math.log(rate / poe)) - 1) / curvatures[index];
    }
}
