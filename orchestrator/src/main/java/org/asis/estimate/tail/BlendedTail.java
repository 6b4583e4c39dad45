package org.asis.estimate.tail;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.asis.model.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The load at a POE, as a weighted mean of x_c, from the strata's central curves ({@link TailPosterior}), and x_p, from
 * one tail through all strata ({@link PooledTail}):
 * <pre>  x = max(x_c + w (x_p - x_c), x_least)</pre>
 * The weight w grows with the roughness, since rough strata say little about their own tails. x_least is a run that the
 * load cannot be below. Every curve and every bound rises as the POE falls, and so the load and its quantiles do too.
 */
public final class BlendedTail {
    /** A draw takes its load from the pooled tail with this probability times w. Tuned. */
    private static final double POOLED_DRAWS = 0.65;
    /** x_p is at least the load with every log slope so many standard deviations below its mean. Tuned. */
    private static final double POOLED_BELOW = 1.2;
    /** x_p is at most the load with every log slope so many standard deviations above its mean. Tuned. */
    private static final double POOLED_ABOVE = 2.5;
    /** The pooled tail counts only for loads that the strata exceed less than once in so many ten minutes. */
    private static final double POOLED_RARITY = 10;
    /** Risks are taken this share below the load, so that a stratum whose load is constant counts too. */
    private static final double JUST_BELOW = 1e-9;

    private final TailPosterior posterior;
    private final DoubleFunction<LongTermCurve> aroundMean;
    private final LongTermCurve central;
    private final @Nullable PooledTail pooled;
    private final double weight;

    private BlendedTail(TailPosterior posterior) {
        this.posterior = posterior;
        aroundMean = posterior.aroundMean();
        central = aroundMean.apply(0);
        pooled = PooledTail.of(central.strata(), posterior.peaks).orElse(null);
        weight = posterior.pooledWeight();
    }

    /** Fits a sample. The result is empty if no stratum has two different peaks. */
    public static Optional<BlendedTail> of(Sample sample) {
        return TailPosterior.of(sample).map(BlendedTail::new);
    }

    public double loadAt(double poe) {
        double own = central.loadAt(poe);
        double other = boundedPooledLoad(central, poe, own, tail -> tail.loadAt(poe));
        other = Math.max(other, aroundMean.apply(-POOLED_BELOW).loadAt(poe));
        other = Math.min(other, aroundMean.apply(POOLED_ABOVE).loadAt(poe));
        // x = max(x_c + w (x_p - x_c), x_least)
        return Math.max(own + weight * (other - own), posterior.leastLoadAt(poe, 0));
    }

    public boolean isSetByOneRun(double poe) {
        return loadAt(poe) == posterior.leastLoadAt(poe, 0);
    }

    /** For each POE, so many equally probable loads, in rising order. */
    public Map<Double, double[]> draw(int count, List<Double> poes) {
        Map<Double, double[]> drawn = new HashMap<>();
        poes.forEach(poe -> drawn.put(poe, new double[count]));
        RandomGenerator random = new SplittableRandom(count);
        posterior.draw(count, (curve, draw) -> {
            boolean pools = random.nextDouble() < POOLED_DRAWS * weight;
            double uniform = random.nextDouble();
            double normal = random.nextGaussian();
            drawn.forEach((poe, loads) -> {
                double own = curve.loadAt(poe);
                loads[draw] =
                        pools ? boundedPooledLoad(curve, poe, own, tail -> tail.loadAt(poe, uniform, normal)) : own;
            });
        });
        drawn.forEach((poe, loads) -> {
            Arrays.sort(loads);
            Arrays.setAll(loads, rank -> Math.max(loads[rank], posterior.leastLoadAt(poe, (rank + 0.5) / count)));
        });
        return drawn;
    }

    /** Up to the edge, a curve's {@code own} load stands in for the pooled one, since it allows for dependent blocks. */
    private double boundedPooledLoad(LongTermCurve curve, double poe, double own, ToDoubleFunction<PooledTail> load) {
        double edgePoe = pooled == null ? 0 : Math.min(pooled.edgePoe, curve.covered() / POOLED_RARITY);
        if (pooled == null || poe >= edgePoe) {
            return own;
        }
        double edge = curve.loadAt(edgePoe);
        // x_edge ≤ x_p ≤ x_edge + 2 (x_c - x_edge)
        return Math.max(edge, Math.min(load.applyAsDouble(pooled), 2 * own - edge));
    }

    /** 1 - F_b(x) on a stratum's central curve. */
    public double poeIn(int stratum, double load) {
        return central.curves().get(stratum).poeAt(load);
    }

    /** Each stratum's share of a POE, averaged over draws, since the central curves would hide an uncertain tail. */
    public double[] riskShares(double poe, int draws) {
        double[] sums = new double[central.strata().size()];
        posterior.draw(draws, (curve, draw) -> {
            double load = curve.loadAt(poe);
            double[] shares =
                    LongTermCurve.asShares(sums.length, b -> curve.riskOf(b, load - JUST_BELOW * Math.abs(load)));
            Arrays.setAll(sums, b -> sums[b] + shares[b]);
        });
        return LongTermCurve.asShares(sums.length, b -> sums[b]);
    }
}
