package org.asis.estimate;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.asis.model.Sample;

/** What every {@link Extrapolation} does around its own fit. */
final class Fits {
    static final LoadEstimate.Failed NOT_FINITE =
            new LoadEstimate.Failed("its tail is so heavy that the load is not finite");

    static final LoadEstimate.Failed NO_SUCH_LOAD =
            new LoadEstimate.Failed("no load has that POE within the bins' probability");
    private static final int MIN_RESAMPLES = 20;

    /** Fits a sample once, and gives the estimate at any POE that has a load. */
    interface Fit {
        Function<Double, LoadEstimate> make() throws FitException;
    }

    private Fits() {}

    /** {@code noun} is what the method calls them. */
    static int requireResamples(int count, String noun) {
        if (count < MIN_RESAMPLES) {
            throw new IllegalArgumentException(
                    "an interval needs at least " + MIN_RESAMPLES + " " + noun + ": " + count);
        }
        return count;
    }

    static boolean hasLoad(Sample sample, double poe) {
        return poe > 0 && poe < sample.design().coveredProbability();
    }

    /** An estimate or a failure for each POE. With no POE, nothing is fitted. */
    static List<LoadEstimate> atEach(Sample sample, List<Double> poes, Fit fit) {
        if (poes.isEmpty()) {
            return List.of();
        }
        try {
            Function<Double, LoadEstimate> estimate = fit.make();
            return poes.stream()
                    .map(poe -> hasLoad(sample, poe) ? estimate.apply(poe) : NO_SUCH_LOAD)
                    .toList();
        } catch (FitException e) {
            return Collections.nCopies(poes.size(), new LoadEstimate.Failed(e.reason()));
        }
    }
}
