package org.asis.estimate;

/** An extrapolated load, or the reason why there is none. */
public sealed interface LoadEstimate {
    /**
     * A load with its uncertainty.
     *
     * @param load the estimate
     * @param interval its confidence interval
     * @param standardError its standard deviation
     * @param belowFittedPeaks whether it is smaller than every peak that the fit used, so that the fit says little of it
     */
    record Fitted(double load, Interval interval, double standardError, boolean belowFittedPeaks)
            implements LoadEstimate {}

    /**
     * No load could be estimated.
     *
     * @param reason why, as a clause for the user
     */
    record Failed(String reason) implements LoadEstimate {}
}
