package org.asis.estimate;

import java.util.Arrays;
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
    /** A stratum with fewer runs has not shown what it can do. */
    private static final int FEW_RUNS = 5;

    private PoeInterval() {}

    static Interval of(Sample sample, double load, double tail) {
        Design design = sample.design();
        double sum = 0;
        double heaviestExceeding = 0;
        for (int run = 0; run < design.runs(); run++) {
            if (sample.runMaximum(run) > load) {
                sum += design.weightOf(run);
                heaviestExceeding = Math.max(heaviestExceeding, design.weightOf(run));
            }
        }
        double added = Math.max(
                heaviestExceeding,
                MissedClass.fits(design) ? MissedClass.weight(sample, load) : weightOfMissedRun(sample, load));
        // A stratum whose runs all exceed shows no variance, yet any one of them might not have.
        double variance = Math.max(PoeVariance.of(sample, load), heaviestExceeding * heaviestExceeding);
        double poe = Exceedance.poe(sample, load);
        double toTenMinutes = sum > 0 ? poe / sum : TenMinutes.SECONDS / sample.runSeconds();
        double low = sum > 0 ? toTenMinutes * gammaQuantile(sum, variance, tail) : 0;
        double high = toTenMinutes * gammaQuantile(sum + added, variance + added * added, 1 - tail);
        return new Interval(Math.min(low, poe), Math.max(poe, Math.min(high, design.coveredProbability())));
    }

    /**
     * The largest p / N among the strata that could plausibly exceed. Fay and Feuer take every stratum, but then the calm
     * winds, whose few runs weigh most, would set every upper end. A stratum counts if it has few runs, or if its largest
     * run, plus half as much again as that run stands above the stratum's mean, reaches the load or the largest run of all.
     */
    private static double weightOfMissedRun(Sample sample, double load) {
        Design design = sample.design();
        int strata = design.strata().size();
        int[] counts = new int[strata];
        double[] sums = new double[strata];
        double[] largest = new double[strata];
        Arrays.fill(largest, Double.NEGATIVE_INFINITY);
        double largestOfAll = Double.NEGATIVE_INFINITY;
        for (int run = 0; run < design.runs(); run++) {
            double maximum = sample.runMaximum(run);
            int b = design.stratumOf(run);
            if (maximum > Double.NEGATIVE_INFINITY) {
                counts[b]++;
                sums[b] += maximum;
            }
            if (maximum > largest[b]) {
                largest[b] = maximum;
                largestOfAll = Math.max(largestOfAll, maximum);
            }
        }
        double weight = 0;
        for (int b = 0; b < strata; b++) {
            if (counts[b] < FEW_RUNS
                    || largest[b] + Math.max(0, largest[b] - sums[b] / counts[b]) / 2 >= Math.min(load, largestOfAll)) {
                weight = Math.max(weight, design.strata().get(b).probability() / Math.max(1, design.runsIn(b)));
            }
        }
        return weight;
    }

    private static double gammaQuantile(double mean, double variance, double probability) {
        // The null is a random generator, which only sampling needs and which is slow to seed.
        return variance
                / mean
                * new GammaDistribution(null, mean * mean / variance, 1).inverseCumulativeProbability(probability);
    }
}
