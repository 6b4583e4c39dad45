package org.asis.campaign;

import java.util.List;
import java.util.OptionalDouble;
import org.asis.estimate.BlockDependence;
import org.asis.estimate.EnoughRuns;
import org.asis.estimate.LastBin;
import org.asis.estimate.RunsNeeded;
import org.asis.estimate.TailKnee;
import org.jspecify.annotations.Nullable;

/**
 * What the checks found in one channel. A check that the runs do not allow is null. docs/theory/checks.md describes each. The
 * library's records hold loads on the scale on which larger is worse, and those declared here have their own sign.
 *
 * @param dependence a test for each block length, from the campaign's own up
 * @param bins one for each stratum
 * @param knee the sharpest bend in the tail
 * @param reach how far beyond the runs the rarest load lies
 * @param largest the largest run
 * @param outlier a large run that stands far out of its stratum
 * @param lastBin the rise at the highest wind
 * @param runsNeeded the runs that the least precise estimate takes
 */
public record Checks(
        List<BlockDependence> dependence,
        List<Bin> bins,
        @Nullable TailKnee knee,
        @Nullable Reach reach,
        @Nullable Run largest,
        @Nullable Outlier outlier,
        @Nullable LastBin lastBin,
        @Nullable RunsNeeded runsNeeded) {

    private static final double DEFAULT_COV = 0.05;

    /** Fogle's test of a stratum, on so many of its runs, and how many of the five largest it has. */
    public record Bin(
            int stratum,
            int runs,
            int largestRuns,
            @Nullable EnoughRuns test) {}

    /**
     * The rarest requested load against the largest peak.
     *
     * @param poe the load's POE
     * @param timesRarer the largest peak's POE over that
     * @param beyond how far the load lies past that peak, as a share of the peak's size
     * @param ranges the same distance, in ranges of the run maxima
     */
    public record Reach(double poe, double timesRarer, double beyond, double ranges) {
        /** A load near zero is soon far from its peak by the share alone. */
        boolean isFar() {
            return beyond > 0.5 && ranges > 2;
        }

        /** By the fit, a campaign of this size would hardly ever have seen the peak that it did see. */
        boolean isBelowPeak() {
            return ranges < 0 && timesRarer > 20;
        }
    }

    /**
     * One run, and its hold on the rarest requested load.
     *
     * @param index its place among the runs
     * @param stratum its stratum
     * @param peak its maximum
     * @param loadWithout the load from the other runs, if there is one
     * @param name how users know it, if a warning is about it. A name can depend on the order of a table's rows, as nothing else does.
     * @param shift that load over the load from all, less 1, or NaN
     * @param dominates whether the shift is over a fifth, and the interval from the other runs misses the load from all
     */
    public record Run(
            int index,
            int stratum,
            double peak,
            @Nullable Double loadWithout,
            double shift,
            boolean dominates,
            @Nullable RunName name) {
        Run named(RunName known) {
            return new Run(index, stratum, peak, loadWithout, shift, dominates, known);
        }
    }

    /** A run, the 84th percentile of its stratum, and the chance of so large a run there. */
    public record Outlier(Run run, double percentile, double chance) {}

    /** The precision that runs are counted for. */
    public static double targetCov(Campaign campaign) {
        return campaign.stop().cov().orElse(DEFAULT_COV);
    }

    /** The shortest tested block at which the dependence is not strong. It is empty if there is none. */
    public OptionalDouble blockToTry() {
        return dependence.stream()
                .filter(test -> !test.strong())
                .mapToDouble(BlockDependence::seconds)
                .findFirst();
    }
}
