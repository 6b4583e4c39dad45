package org.asis.estimate;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.asis.model.Design;
import org.asis.model.Sample;
import org.asis.model.TenMinutes;

/**
 * The gamma interval for a weighted count of rare events (Fay and Feuer, 1997). Its lower end is a quantile of the gamma
 * distribution with the estimate's mean and variance. Its upper end first adds one more exceeding run, which stands for
 * what the sample may have missed. With equal weights this is close to the exact Poisson interval.
 */
final class PoeInterval {
    /** The added run is as heavy as the heaviest of those that exceed and of this many that came nearest. */
    private static final int NEAR_MISSES = 10;

    private PoeInterval() {}

    static Interval of(Sample sample, double load, double tail) {
        Design design = sample.design();
        Ranking ranking = new Ranking(sample);
        double sum = 0;
        double heaviestExceeding = 0;
        double added = ranking.size() == 0 ? design.coveredProbability() : 0;
        for (int rank = 0, misses = 0; rank < ranking.size() && misses < NEAR_MISSES; rank++) {
            int run = ranking.run(rank);
            added = Math.max(added, design.weightOf(run));
            if (sample.runMaximum(run) > load) {
                sum += design.weightOf(run);
                heaviestExceeding = added;
            } else {
                misses++;
            }
        }
        // A stratum whose runs all exceed shows no variance, yet any one of them might not have.
        double variance = Math.max(PoeVariance.of(sample, load), heaviestExceeding * heaviestExceeding);
        double poe = Exceedance.poe(sample, load);
        double toTenMinutes = sum > 0 ? poe / sum : TenMinutes.SECONDS / sample.runSeconds();
        double low = sum > 0 ? toTenMinutes * gammaQuantile(sum, variance, tail) : 0;
        double high = toTenMinutes * gammaQuantile(sum + added, variance + added * added, 1 - tail);
        return new Interval(Math.min(low, poe), Math.max(poe, Math.min(high, design.coveredProbability())));
    }

    private static double gammaQuantile(double mean, double variance, double probability) {
        // The null is a random generator, which only sampling needs and which is slow to seed.
        return variance
                / mean
                * new GammaDistribution(null, mean * mean / variance, 1).inverseCumulativeProbability(probability);
    }
}
