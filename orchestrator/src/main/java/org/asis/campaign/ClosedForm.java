package org.asis.campaign;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.asis.model.Stratum;
import org.asis.simulator.analytic.AnalyticSpec;

/** The exact long-term distribution of an analytic load: its POE is the sum of p_b (1 - the product of its GEVs in b). */
record ClosedForm(AnalyticSpec.Load load, List<Stratum> strata) {
    private static final int MAX_STEPS = 1000;

    double poeOf(double level) {
        double poe = 0;
        for (int stratum = 0; stratum < strata.size(); stratum++) {
            double hazard = 0;
            for (AnalyticSpec.Mechanism mechanism : load.mechanisms()) {
                double z = (level - mechanism.location().get(stratum))
                        / mechanism.scale().get(stratum);
                double shape = mechanism.shape();
                // Beyond the end of its range, the logarithm is of 0, which gives a CDF of 0 or 1.
                hazard += Math.exp(shape == 0 ? -z : -Math.log1p(Math.max(-1, shape * z)) / shape);
            }
            poe -= strata.get(stratum).probability() * Math.expm1(-hazard);
        }
        return poe;
    }

    /** The load at a POE below the strata's probability. */
    double loadAt(double poe) {
        double centre = load.mechanisms().get(0).location().get(0);
        double reach = load.mechanisms().get(0).scale().get(0);
        while (poeOf(centre + reach) > poe || poeOf(centre - reach) < poe) {
            reach *= 2;
            if (Double.isInfinite(reach)) {
                return Double.NaN;
            }
        }
        return new BrentSolver(1e-13, 1e-13 * reach, 0)
                .solve(MAX_STEPS, level -> poeOf(level) / poe - 1, centre - reach, centre + reach);
    }
}
