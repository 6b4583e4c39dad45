package org.asis.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.asis.estimate.Interval;
import org.asis.model.Channel;
import org.asis.model.Stratum;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign or an estimate found. Loads have their own sign again. docs/reference/formats.md describes each field.
 *
 * @param campaign the settings behind it
 * @param status how it ended
 * @param runs the runs of whole iterations, failed ones included
 * @param failedRuns the runs whose simulation aborted
 * @param failedProbability their total weight
 * @param runsByBin the runs of each bin
 * @param warnings what is special about this result
 * @param channels one per channel of the campaign, or none if no iteration finished
 */
public record CampaignResult(
        Campaign campaign,
        Status status,
        int runs,
        int failedRuns,
        double failedProbability,
        List<Integer> runsByBin,
        List<String> warnings,
        List<ChannelResult> channels) {

    /** One channel's estimates, which are unfactored. A resultant has two components, and any other channel none. Only a final result has checks. */
    public record ChannelResult(
            Channel channel,
            String unit,
            List<String> components,
            double safetyFactor,
            List<Poe> exceedance,
            List<Level> levels,
            @Nullable Checks checks) {
        /** A load times the safety factor. */
        public @Nullable Double factored(@Nullable Double load) {
            return load == null ? null : load * safetyFactor;
        }
    }

    /** The probability of exceeding one load. */
    public record Poe(double load, double poe, Interval interval, double pooled, double poeIfFailedExceed) {}

    /** The load at one POE, as the runs show it and as the fit gives it. */
    public record Level(Campaign.Target target, @Nullable Double empirical, Fit fit) {}

    /** An extrapolated load. A failed fit has a failure and no numbers, and any other has numbers and no failure. */
    public record Fit(
            @Nullable Double load,
            @Nullable Double low,
            @Nullable Double high,
            @Nullable Double cov,
            boolean belowFittedPeaks,
            List<Double> quantiles,
            @Nullable String failure) {}

    static CampaignResult empty(Campaign campaign, Status status) {
        return new CampaignResult(
                campaign,
                status,
                0,
                0,
                0,
                Collections.nCopies(campaign.strata().size(), 0),
                List.of("No iteration has finished, so there is no estimate."),
                List.of());
    }

    /** The same estimates, otherwise explained. */
    public CampaignResult with(Status otherStatus, List<String> otherWarnings) {
        return new CampaignResult(
                campaign, otherStatus, runs, failedRuns, failedProbability, runsByBin, otherWarnings, channels);
    }

    /** The share of time that the wind spends in the bins. */
    public double coveredProbability() {
        return campaign.strata().stream().mapToDouble(Stratum::probability).sum();
    }

    /** The limits that hold for every result of these settings. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(String.format(
                Locale.ROOT,
                "The bins hold %.2f%% of the wind. The other %.2f%% is taken to add no exceedance.",
                100 * coveredProbability(),
                100 * Math.max(0, 1 - coveredProbability())));
        if (!campaign.estimate().targets().isEmpty()
                && campaign.estimate().method().isAuto()) {
            notes.add(
                    "A load's interval covers sampling noise and doubt about the tail's shape. It cannot cover a far larger load, from a mechanism that no run has shown.");
        } else if (!campaign.estimate().targets().isEmpty()) {
            notes.add("A load's interval covers sampling noise only. If the tail has another shape than "
                    + campaign.estimate().method().name() + " assumes, the true load can lie outside it.");
        }
        return notes;
    }
}
