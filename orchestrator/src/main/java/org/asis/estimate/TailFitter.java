package org.asis.estimate;

import java.util.List;

/** Fits one sample's tail, as it is or resampled. */
interface TailFitter {
    /** A fitted tail. */
    interface Tail {
        /** The load at a POE below the probability that the strata cover. It never falls as the POE does. */
        double loadAt(double poe) throws FitException;

        /** The smallest peak that went into the fit. */
        double smallestPeak();

        /** Reasons to doubt the load at a POE, as clauses for the user. */
        default List<String> caveatsAt(double poe) throws FitException {
            return List.of();
        }
    }

    Tail fit(Resample resample) throws FitException;
}
