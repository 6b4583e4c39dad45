package org.asis.estimate;

import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.asis.model.Stratum;

/**
 * The long-term POE of one curve per stratum.
 *
 * @param strata the strata
 * @param curves their curves
 */
record LongTermCurve(List<Stratum> strata, List<LoadCurve> curves) {
    private static final int MOST_STEPS = 1000;
    private static final double ACCURACY = 1e-14;

    /** The part of the POE at a load that one stratum adds. */
    double riskOf(int stratum, double load) {
        return strata.get(stratum).probability() * curves.get(stratum).poeAt(load);
    }

    /** The load at a POE below {@code covered}, the probability of all strata. */
    double loadAt(double poe, double covered) {
        // Were every stratum at the same conditional POE, the load would lie between their own loads at it.
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double alone = Double.NEGATIVE_INFINITY;
        for (int b = 0; b < curves.size(); b++) {
            double load = curves.get(b).loadAt(poe / covered);
            low = Math.min(low, load);
            high = Math.max(high, load);
            double p = strata.get(b).probability();
            alone = p > poe ? Math.max(alone, curves.get(b).loadAt(poe / p)) : alone;
        }
        UnivariateFunction excess = load -> {
            double sum = Double.MIN_NORMAL;
            for (int b = 0; b < curves.size(); b++) {
                sum += riskOf(b, load);
            }
            return Math.log(sum / poe);
        };
        low = Math.max(low, alone);
        if (!(low < high) || excess.value(low) <= 0) {
            return low;
        }
        return excess.value(high) >= 0
                ? high
                : new BrentSolver(ACCURACY * (high - low)).solve(MOST_STEPS, excess, low, high);
    }
}
