package org.asis.estimate;

import java.util.List;
import org.asis.model.Sample;

/** A way to estimate loads that are rarer than the runs. No such fit is unbiased. */
public sealed interface Extrapolation permits BootstrappedFit {
    /** One Gumbel line through the tail of all weighted ten-minute maxima (van Eijk et al., 2017). */
    static Extrapolation aggregatedGumbelTail(int resamples) {
        return new BootstrappedFit(AggregatedGumbelTail::new, resamples);
    }

    /** A three-parameter Weibull per stratum, through its {@code fitPeaks} largest block maxima (Graf et al., 2018). */
    static Extrapolation weibull3(int fitPeaks, int resamples) {
        if (fitPeaks < WeibullCurve.MIN_POINTS) {
            throw new IllegalArgumentException("three parameters need at least four peaks: " + fitPeaks);
        }
        return new BootstrappedFit(sample -> new BinnedWeibull(sample, fitPeaks), resamples);
    }

    /** Estimates the load at each POE. The same sample always gives the same answer. */
    List<LoadEstimate> loads(Sample sample, List<Double> poes, double confidence);
}
