package org.asis.estimate.tail;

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
 * One light tail through the largest block peaks of all strata. It is steady where single strata are irregular, but cannot
 * follow a heavy tail, or a stratum that leads only beyond the runs. Above a threshold u, which peaks exceed at the rate λ
 * per ten minutes, and with a scale σ and a curvature κ, it is the tail of the peaks of a Gaussian process:
 * <pre>  POE(x) = λ exp(-z - κ z² / 2),   z = (x - u) / σ</pre>
 */
final class PooledTail {
    /** Of n peaks in all, it is fitted to the largest PEAKS_PER_ROOT √n. Tuned. */
    private static final double PEAKS_PER_ROOT = 4;
    /** It takes at most one peak in so many, to stay out of the body of a small sample. */
    private static final double ONE_IN = 3;
    /** With fewer peaks to fit there is no pooled tail. */
    private static final int LEAST_PEAKS = 10;
    /** The edge is at the POE of so many of the largest peaks. Tuned. */
    private static final int EDGE_PEAKS = 15;
    /** The prior of ln κ is normal around the log of this, with a standard deviation of 1. Tuned. */
    private static final double MEDIAN_CURVATURE = 0.12;
    /** That prior is held on this grid of standard deviations. */
    private static final double[] DEVIATIONS = {-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2};
    /** The steps of the search for σ, which starts from the mean excess. It has no test of convergence. */
    private static final int ITERATIONS = 4;

    /** The POE beyond which few peaks are left. */
    final double edgePoe;

    private final double threshold;
    private final double rate;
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
        // Kish's effective count, (Σ w)² / Σ w², which multiplies the log likelihood per peak.
        this.effectivePeaks = rate * rate / StatUtils.sumSq(weights, 0, count);
        double[] excesses =
                Arrays.stream(peaks, 0, count).map(peak -> peak - threshold).toArray();
        double[] shares =
                Arrays.stream(weights, 0, count).map(weight -> weight / rate).toArray();
        for (int i = 0; i < curvatures.length; i++) {
            probabilities[i] = effectivePeaks * fit(i, excesses, shares) - DEVIATIONS[i] * DEVIATIONS[i] / 2;
        }
        Categorical.normalise(probabilities);
    }

    /** Empty if there are too few different peaks. */
    static Optional<PooledTail> of(List<Stratum> strata, List<StratumPeaks> byStratum) {
        double all = byStratum.stream().mapToDouble(stratum -> stratum.peaks).sum();
        int kept = byStratum.stream().mapToInt(StratumPeaks::kept).max().orElse(0);
        int count = (int) Math.min(
                Math.min(PEAKS_PER_ROOT * Math.sqrt(all), all / ONE_IN),
                kept < StratumPeaks.MOST_PEAKS ? all : kept - 1);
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
            weights[i] = strata.get(b).probability() * stratum.blocksInTenMinutes / stratum.peaks;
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
            // With e = x - u: a σ² - mean(e) σ - κ mean(e²) = 0, where a = 1 + mean(κ e / (σ + κ e)).
            double a = 1;
            for (int i = 0; i < excesses.length; i++) {
                a += shares[i] * curvature * excesses[i] / (scale + curvature * excesses[i]);
            }
            scale = (mean + Math.sqrt(mean * mean + 4 * a * curvature * meanSquare)) / (2 * a);
        }
        scales[index] = scale;
        double logLikelihood = -Math.log(scale) - mean / scale - curvature * meanSquare / (2 * scale * scale);
        for (int i = 0; i < excesses.length; i++) {
            logLikelihood += shares[i] * Math.log1p(curvature * excesses[i] / scale);
        }
        return logLikelihood;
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
        int index = Categorical.pick(scales.length, i -> probabilities[i], uniform);
        return threshold + excess(index, poe) * Math.exp(normal / Math.sqrt(effectivePeaks));
    }

    private double excess(int index, double poe) {
        // x - u = σ (√(1 + 2 κ ln(λ / POE)) - 1) / κ
        return scales[index] * (Math.sqrt(1 + 2 * curvatures[index] * Math.log(rate / poe)) - 1) / curvatures[index];
    }
}
