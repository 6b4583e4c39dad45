package org.asis.model;

import org.apache.commons.math3.special.Erf;

/**
 * The log-normal turbulence of IEC 61400-1, edition 3. At wind v its mean is Iref (0.75 v + 3.8 m/s), and its standard
 * deviation is Iref 1.4 m/s. A bin has the distribution of its centre.
 */
public final class IecTurbulence implements TurbulenceModel {
    private static final double SQRT_2 = Math.sqrt(2);

    private final double referenceIntensity;

    private IecTurbulence(double referenceIntensity) {
        this.referenceIntensity = referenceIntensity;
    }

    /** The model for a reference intensity Iref between 0 and 1, such as 0.14 for category B. */
    public static IecTurbulence of(double referenceIntensity) {
        if (!(referenceIntensity > 0 && referenceIntensity < 1)) {
            throw new IllegalArgumentException(
                    "the reference intensity must lie between 0 and 1: " + referenceIntensity);
        }
        return new IecTurbulence(referenceIntensity);
    }

    @Override
    public double inverseSurvivalProbability(double wind, double probability) {
        return atScore(wind, SQRT_2 * Erf.erfcInv(2 * probability));
    }

    @Override
    public double inverseSurvivalProbabilityIn(WindBin bin, double probability) {
        return inverseSurvivalProbability(bin.centre(), probability);
    }

    @Override
    public double probabilityBetween(WindBin bin, double low, double high) {
        return normalBetween(score(bin.centre(), low), score(bin.centre(), high));
    }

    @Override
    public double meanBetween(WindBin bin, double low, double high) {
        double wind = bin.centre();
        double spread = spread(wind);
        return mean(wind)
                * normalBetween(score(wind, low) - spread, score(wind, high) - spread)
                / probabilityBetween(bin, low, high);
    }

    @Override
    public double equivalent(double turbulence, double wind, double otherWind) {
        return wind == otherWind ? turbulence : atScore(otherWind, score(wind, turbulence));
    }

    private double mean(double wind) {
        return referenceIntensity * (0.75 * wind + 3.8);
    }

    /** The standard deviation of the logarithm. StrictMath, because stored campaigns must resume alike on any machine. */
    private double spread(double wind) {
        double variation = 1.4 * referenceIntensity / mean(wind);
        return Math.sqrt(StrictMath.log1p(variation * variation));
    }

    private double score(double wind, double turbulence) {
        double spread = spread(wind);
        return StrictMath.log(turbulence / mean(wind)) / spread + spread / 2;
    }

    private double atScore(double wind, double score) {
        double spread = spread(wind);
        return mean(wind) * StrictMath.exp(spread * (score - spread / 2));
    }

    /** Taken from the nearer tail, where nothing cancels. */
    private static double normalBetween(double low, double high) {
        return high < 0 ? normalBetween(-high, -low) : (Erf.erfc(low / SQRT_2) - Erf.erfc(high / SQRT_2)) / 2;
    }
}
