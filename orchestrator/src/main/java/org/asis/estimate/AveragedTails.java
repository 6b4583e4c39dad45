package org.asis.estimate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.asis.model.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The {@code auto} extrapolation. It averages two views of the tail: a curve for each stratum, over all the forms that its peaks
 * allow ({@link TailPosterior}), and one light tail for all ({@link PooledTail}). The second counts for more the rougher the
 * strata are, since their own curves then say little.
 *
 * <p>Every draw, and every bound that is put on one, rises as the POE falls. So do the load and its quantiles.
 */
final class AveragedTails implements Extrapolation {
    /** The share of the draws that come from the pooled tail, over its weight in the load. */
    private static final double POOLED_DRAWS = 0.65;
    /** The pooled tail moves the load only between these quantiles of the strata's own curves, and their mirror. */
    private static final double POOLED_LIMIT = 0.15;
    /** The width of a 90% interval in standard deviations. The draws' own deviation would hang on the few wildest. */
    private static final double NINETY_PERCENT_WIDTH = 3.2897;

    private final int draws;

    AveragedTails(int draws) {
        if (draws < BootstrappedFit.MIN_RESAMPLES) {
            throw new IllegalArgumentException(
                    "an interval needs at least " + BootstrappedFit.MIN_RESAMPLES + " draws: " + draws);
        }
        this.draws = draws;
    }

    @Override
    public List<LoadEstimate> loads(Sample sample, List<Double> poes, double confidence) {
        double tailShare = Interval.tailOf(confidence);
        if (poes.isEmpty()) {
            return List.of();
        }
        try {
            TailPosterior posterior = new TailPosterior(sample);
            double covered = sample.design().coveredProbability();
            PooledView pooled = new PooledView(
                    PooledTail.of(sample.design().strata(), posterior.peaks()).orElse(null),
                    posterior.pooledWeight(),
                    covered);
            double[] wanted = poes.stream()
                    .mapToDouble(poe -> poe > 0 && poe < covered ? poe : Double.NaN)
                    .toArray();
            double[][] own = new double[wanted.length][draws];
            double[][] mixed = new double[wanted.length][draws];
            RandomGenerator random = new SplittableRandom(draws);
            LongTermCurve central = posterior.central();
            posterior.draw(draws, (curve, draw) -> {
                boolean pools = random.nextDouble() < POOLED_DRAWS * pooled.weight();
                double uniform = random.nextDouble();
                double normal = random.nextGaussian();
                for (int i = 0; i < wanted.length; i++) {
                    double poe = wanted[i];
                    own[i][draw] = Double.isNaN(poe) ? poe : curve.loadAt(poe, covered);
                    mixed[i][draw] = pools
                            ? pooled.beside(curve, poe, own[i][draw], tail -> tail.loadAt(poe, uniform, normal))
                            : own[i][draw];
                }
            });
            return IntStream.range(0, wanted.length)
                    .mapToObj(i -> Double.isNaN(wanted[i])
                            ? new LoadEstimate.Failed(BootstrappedFit.NO_SUCH_LOAD)
                            : estimate(
                                    load(central, pooled, wanted[i], own[i]),
                                    mixed[i],
                                    posterior.leastLoadAt(wanted[i]),
                                    tailShare))
                    .toList();
        } catch (FitException e) {
            return Collections.nCopies(poes.size(), new LoadEstimate.Failed(e.reason()));
        }
    }

    /** The pooled tail, if there is one, and its weight. */
    private record PooledView(@Nullable PooledTail tail, double weight, double covered) {
        /**
         * The pooled tail's load, where a curve has {@code own}. Up to the edge of the runs the curve stands, since it allows for
         * dependent blocks. Beyond it the pooled load may lie from the edge to twice as far as the curve's.
         */
        double beside(LongTermCurve curve, double poe, double own, ToDoubleFunction<PooledTail> load) {
            double edgePoe = tail == null ? 0 : Math.min(tail.edgePoe(), covered / 10);
            if (tail == null || !(poe < edgePoe)) {
                return own;
            }
            double edge = curve.loadAt(edgePoe, covered);
            return Math.max(edge, Math.min(load.applyAsDouble(tail), 2 * own - edge));
        }
    }

    private static double load(LongTermCurve central, PooledView pooled, double poe, double[] drawn) {
        Arrays.sort(drawn);
        double own = central.loadAt(poe, pooled.covered());
        double other = pooled.beside(central, poe, own, tail -> tail.loadAt(poe));
        other = Math.max(other, Math.min(own, quantile(drawn, POOLED_LIMIT)));
        other = Math.min(other, Math.max(own, quantile(drawn, 1 - POOLED_LIMIT)));
        return own + pooled.weight() * (other - own);
    }

    private static LoadEstimate estimate(double fitted, double[] draws, double least, double tailShare) {
        double load = Math.max(fitted, least);
        double[] drawn =
                Arrays.stream(draws).map(draw -> Math.max(draw, least)).sorted().toArray();
        double low = Math.min(load, quantile(drawn, tailShare));
        double high = Math.max(load, quantile(drawn, 1 - tailShare));
        if (!Double.isFinite(high - low)) {
            return new LoadEstimate.Failed("its tail is so heavy that the load is not finite");
        }
        if (low == high) {
            return new LoadEstimate.Failed("the peaks at that level are all equal, as at a limit or a placeholder");
        }
        int count = LoadEstimate.Fitted.QUANTILES;
        return new LoadEstimate.Fitted(
                load,
                new Interval(low, high),
                (quantile(drawn, 0.95) - quantile(drawn, 0.05)) / NINETY_PERCENT_WIDTH,
                false,
                IntStream.range(0, count)
                        .mapToObj(i -> quantile(drawn, (i + 0.5) / count))
                        .toList());
    }

    private static double quantile(double[] rising, double probability) {
        double place = Math.max(0, Math.min(rising.length - 1, probability * (rising.length + 1) - 1));
        int below = Math.min(rising.length - 2, (int) place);
        return rising[below] + (place - below) * (rising[below + 1] - rising[below]);
    }
}
