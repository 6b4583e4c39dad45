package org.asis.estimate;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.asis.model.Sample;

/** One {@link Extrapolation}'s fit to one sample, without an interval. It is far cheaper than an estimate, and is for drawing. */
public final class FittedTail {
    /** The curve of each stratum, from which a fit's long-term curve is summed. */
    public interface ByStratum {
        /** The probability that ten minutes in a stratum exceed a load. */
        double poeIn(int stratum, double load);

        /** Each stratum's share of the exceedances of the load at a POE. The shares add up to 1, or are all 0 if nothing exceeds it. */
        double[] riskShares(double poe);
    }

    interface Loads {
        double at(double poe) throws FitException;
    }

    private final Sample sample;
    private final Loads loads;
    private final Optional<ByStratum> byStratum;

    FittedTail(Sample sample, Loads loads, Optional<ByStratum> byStratum) {
        this.sample = sample;
        this.loads = loads;
        this.byStratum = byStratum;
    }

    static FittedTail failed(Sample sample, FitException failure) {
        return new FittedTail(
                sample,
                poe -> {
                    throw failure;
                },
                Optional.empty());
    }

    /** The load at a POE, as {@link Extrapolation#loads} gives it, or NaN if the fit has none. */
    public double loadAt(double poe) {
        try {
            return finiteLoadAt(poe);
        } catch (FitException e) {
            return Double.NaN;
        }
    }

    /** Why there is no load at a POE, as a clause for the user. */
    public Optional<String> failureAt(double poe) {
        try {
            finiteLoadAt(poe);
            return Optional.empty();
        } catch (FitException e) {
            return Optional.of(e.reason());
        }
    }

    private double finiteLoadAt(double poe) throws FitException {
        if (!Fits.hasLoad(sample, poe)) {
            throw new FitException(Fits.NO_SUCH_LOAD.reason());
        }
        double load = loads.at(poe);
        if (!Double.isFinite(load)) {
            throw new FitException(Fits.NOT_FINITE.reason());
        }
        return load;
    }

    /** It is empty if the fit failed, or if the method makes no sum over the strata. */
    public Optional<ByStratum> byStratum() {
        return byStratum;
    }

    static double[] asShares(double[] risks) {
        return StatUtils.sum(risks) > 0 ? MathArrays.normalizeArray(risks, 1) : risks;
    }
}
