package org.asis.study;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.asis.model.Stratum;
import org.asis.simulator.Simulator;

/** The exact long-term distribution of a load: its POE is the sum over the strata of p_b (1 - exp(-hazard in b)). */
record ClosedForm(Simulator.ExactTail tail, List<Stratum> strata) {
    private static final int MAX_STEPS = 1000;

    double poeOf(double level) {
        double poe = 0;
        for (int stratum = 0; stratum < strata.size(); stratum++) {
            poe -= strata.get(stratum).probability() * Math.expm1(-tail.hazard().applyAsDouble(stratum, level));
        }
        return poe;
    }

    /** The load at a POE below the strata's probability. */
    double loadAt(double poe) {
        double centre = tail.typical();
        double reach = tail.spread();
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
