package org.asis.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.asis.model.Sample;
import org.asis.model.Stratum;

/** Says which strata the doubt about a load comes from, under the tail model of {@link Extrapolation#auto}. */
public final class RiskShares {
    private static final int DRAWS = 64;

    private RiskShares() {}

    /**
     * For each POE, the share of all runs that each stratum should have for the narrowest interval. That is Neyman's rule: the
     * stratum's expected part of the POE, times the relative error that one run leaves in that part. The list is empty if the
     * sample has no tail to fit.
     */
    public static List<double[]> of(Sample sample, List<Double> poes) {
        List<Stratum> strata = sample.design().strata();
        double covered = sample.design().coveredProbability();
        double[][] shares = new double[poes.size()][strata.size()];
        try {
            TailPosterior posterior = new TailPosterior(sample);
            // Where runs fail before their first peak, more of them would teach nothing.
            double[] yields = IntStream.range(0, strata.size())
                    .mapToDouble(b -> (posterior.peaks().get(b).runs() + 1.0)
                            / (sample.design().runsIn(b) + 1))
                    .toArray();
            posterior.draw(DRAWS, (curve, draw) -> {
                for (int i = 0; i < shares.length; i++) {
                    double load = curve.loadAt(poes.get(i), covered);
                    for (int b = 0; b < strata.size(); b++) {
                        double risk = curve.riskOf(b, load);
                        shares[i][b] += risk > 0
                                ? yields[b]
                                        * risk
                                        * relativeError(risk / strata.get(b).probability())
                                : 0;
                    }
                }
            });
        } catch (FitException e) {
            return List.of();
        }
        return Arrays.stream(shares)
                .filter(parts -> StatUtils.sum(parts) > 0)
                .map(parts -> MathArrays.normalizeArray(parts, 1))
                .toList();
    }

    /** That of a count, or for rare loads that of an exponential tail's fit. */
    private static double relativeError(double conditionalPoe) {
        return Math.sqrt(Math.min(Math.max(0, 1 / conditionalPoe - 1), 1 + Math.pow(Math.log(conditionalPoe), 2)));
    }
}
