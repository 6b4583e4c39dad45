package org.asis.sample;

import java.util.List;
import org.asis.estimate.LoadEstimate;
import org.asis.model.Extreme;
import org.jspecify.annotations.Nullable;

/**
 * An extrapolated load, with its own sign. A failed fit has a failure and no numbers, and any other has numbers and no failure.
 *
 * @param cov its standard error over its size
 * @param quantiles equally probable values of it, rising
 */
public record Fit(
        @Nullable Double load,
        @Nullable Double low,
        @Nullable Double high,
        @Nullable Double cov,
        boolean belowFittedPeaks,
        List<Double> quantiles,
        @Nullable String failure) {
    static Fit of(LoadEstimate estimate, Extreme extreme) {
        if (estimate instanceof LoadEstimate.Fitted fitted) {
            double one = extreme.orient(fitted.interval().low());
            double other = extreme.orient(fitted.interval().high());
            return new Fit(
                    extreme.orient(fitted.load()),
                    Math.min(one, other),
                    Math.max(one, other),
                    fitted.load() == 0 ? null : fitted.standardError() / Math.abs(fitted.load()),
                    fitted.belowFittedPeaks(),
                    fitted.quantiles().stream().map(extreme::orient).sorted().toList(),
                    null);
        }
        return new Fit(null, null, null, null, false, List.of(), ((LoadEstimate.Failed) estimate).reason());
    }
}
