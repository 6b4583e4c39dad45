package org.asis.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The strata as {@code auto} sees them. Their curves are the central ones. A share of the risk is the mean over drawn curves, since the central ones
 * would hide a stratum whose tail is in doubt.
 */
record PosteriorStrata(TailPosterior posterior, LongTermCurve central, double covered, int draws)
        implements FittedTail.ByStratum {
    @Override
    public double poeIn(int stratum, double load) {
        return central.curves().get(stratum).poeAt(load);
    }

    @Override
    public double[] riskShares(double poe) {
        double[] shares = new double[central.strata().size()];
        posterior.draw(draws, (curve, draw) -> {
            double load = curve.loadAt(poe, covered);
            // Just below the load, a stratum whose load is constant counts too.
            double[] risks = FittedTail.asShares(IntStream.range(0, shares.length)
                    .mapToDouble(b -> curve.riskOf(b, load - 1e-9 * Math.abs(load)))
                    .toArray());
            Arrays.setAll(shares, b -> shares[b] + risks[b]);
        });
        return FittedTail.asShares(shares);
    }
}
