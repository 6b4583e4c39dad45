package org.asis.estimate;

/** Fits one sample's tail, as it is or resampled. */
interface TailFitter {
    /** A fitted tail. */
    interface Tail {
        /** The load at a POE below the probability that the strata cover. */
        double loadAt(double poe);

        /** The smallest peak that went into the fit. */
        double smallestPeak();
    }

    Tail fit(Resample resample) throws FitException;
}
