package org.asis.estimate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.asis.model.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The {@code auto} extrapolation. It averages two views of the tail: a curve for each stratum, over all the forms that its peaks
 * allow ({@link TailPosterior}), and one light tail for all ({@link PooledTail}). The second counts for more the rougher the
 * strata are, since their own curves then say little. Only the interval is drawn at random, and not the load.
 *
 * <p>Every curve, and every bound that is put on one, rises as the POE falls. So do the load and its quantiles.
 */
final class AveragedTails implements Extrapolation {
    /** The share of the draws that come from the pooled tail, over its weight in the load. */
    private static final double POOLED_DRAWS = 0.65;
    /** The pooled tail counts only within so many standard deviations below and above the strata's own log slopes. */
    private static final double POOLED_BELOW = 1.2;

    private static final double POOLED_ABOVE = 2.5;
    /** The width of a 90% interval in standard deviations. The draws' own deviation would hang on the few wildest. */
    private static final double NINETY_PERCENT_WIDTH = 3.2897;
    /** Further digits depend on the order of the runs, and on where a search for the load stopped. */
    private static final MathContext DIGITS = new MathContext(10);

    private final int draws;

    AveragedTails(int draws) {
        this.draws = Fits.requireResamples(draws, "draws");
    }

    @Override
    public List<LoadEstimate> loads(Sample sample, List<Double> poes, double confidence) {
        double tailShare = Interval.tailOf(confidence);
        return Fits.atEach(sample, poes, () -> {
            Views views = new Views(sample);
            Map<Double, double[]> drawn = new HashMap<>();
            poes.stream().filter(poe -> Fits.hasLoad(sample, poe)).forEach(poe -> drawn.put(poe, new double[draws]));
            views.draw(draws, drawn);
            return poe -> estimate(views, poe, Objects.requireNonNull(drawn.get(poe)), tailShare);
        });
    }

    @Override
    public FittedTail fit(Sample sample) {
        try {
            Views views = new Views(sample);
            return new FittedTail(
                    sample,
                    poe -> {
                        double load = views.load(poe);
                        return Double.isFinite(load) ? round(load) : load;
                    },
                    Optional.of(new PosteriorStrata(views.posterior, views.aroundMean.apply(0), views.covered, draws)));
        } catch (FitException e) {
            return FittedTail.failed(sample, e);
        }
    }

    @Override
    public List<String> caveats(Sample sample, double poe) {
        try {
            Views views = new Views(sample);
            List<String> caveats = new ArrayList<>(AutoCaveats.of(sample));
            if (Fits.hasLoad(sample, poe) && views.load(poe) == views.posterior.leastLoadAt(poe, 0)) {
                caveats.add(
                        "it does not reach a run that is far more frequent, whose load is given in its place; check that run, and do not design to this load");
            }
            return List.copyOf(caveats);
        } catch (FitException e) {
            return List.of();
        }
    }

    /** The two views of one sample. */
    private static final class Views {
        private final double covered;
        private final TailPosterior posterior;
        private final DoubleFunction<LongTermCurve> aroundMean;
        private final @Nullable PooledTail pooled;
        private final double weight;

        Views(Sample sample) throws FitException {
            covered = sample.design().coveredProbability();
            posterior = new TailPosterior(sample);
            aroundMean = posterior.aroundMean();
            pooled = PooledTail.of(sample.design().strata(), posterior.peaks()).orElse(null);
            weight = posterior.pooledWeight();
        }

        double load(double poe) {
            LongTermCurve central = aroundMean.apply(0);
            double own = central.loadAt(poe, covered);
            double other = pooledBeside(central, poe, own, tail -> tail.loadAt(poe));
            other = Math.max(other, aroundMean.apply(-POOLED_BELOW).loadAt(poe, covered));
            other = Math.min(other, aroundMean.apply(POOLED_ABOVE).loadAt(poe, covered));
            return Math.max(own + weight * (other - own), posterior.leastLoadAt(poe, 0));
        }

        /** Fills each POE's array with equally probable loads, rising. */
        void draw(int count, Map<Double, double[]> drawn) {
            RandomGenerator random = new SplittableRandom(count);
            posterior.draw(count, (curve, draw) -> {
                boolean pools = random.nextDouble() < POOLED_DRAWS * weight;
                double uniform = random.nextDouble();
                double normal = random.nextGaussian();
                drawn.forEach((poe, loads) -> {
                    double own = curve.loadAt(poe, covered);
                    loads[draw] =
                            pools ? pooledBeside(curve, poe, own, tail -> tail.loadAt(poe, uniform, normal)) : own;
                });
            });
            drawn.forEach((poe, loads) -> {
                Arrays.sort(loads);
                Arrays.setAll(loads, rank -> Math.max(loads[rank], posterior.leastLoadAt(poe, (rank + 0.5) / count)));
            });
        }

        /**
         * The pooled tail's load, where a curve has {@code own}. Up to the edge of the runs the curve stands, since it allows for
         * dependent blocks. Beyond it the pooled load may lie from the edge to twice as far as the curve's.
         */
        private double pooledBeside(LongTermCurve curve, double poe, double own, ToDoubleFunction<PooledTail> load) {
            double edgePoe = pooled == null ? 0 : Math.min(pooled.edgePoe(), covered / 10);
            if (pooled == null || poe >= edgePoe) {
                return own;
            }
            double edge = curve.loadAt(edgePoe, covered);
            return Math.max(edge, Math.min(load.applyAsDouble(pooled), 2 * own - edge));
        }
    }

    private static LoadEstimate estimate(Views views, double poe, double[] drawn, double tailShare) {
        double exact = views.load(poe);
        if (!Double.isFinite(exact + drawn[drawn.length - 1] + drawn[0])) {
            return Fits.NOT_FINITE;
        }
        double load = round(exact);
        double low = Math.min(load, quantile(drawn, tailShare));
        double high = Math.max(load, quantile(drawn, 1 - tailShare));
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
        return round(Quantiles.of(rising, probability));
    }

    private static double round(double load) {
        return new BigDecimal(load, DIGITS).doubleValue();
    }
}
