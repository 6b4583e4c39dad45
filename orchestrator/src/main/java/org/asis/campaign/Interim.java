package org.asis.campaign;

import java.util.List;
import java.util.stream.IntStream;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.campaign.CampaignResult.Level;
import org.asis.estimate.RunsNeeded;

/**
 * The estimates of a campaign that is still running.
 *
 * @param runs the runs that they come from
 * @param channels each channel's estimates
 * @param cov the largest of the coefficients of variation that {@code stop.cov} is compared with, or NaN if one is unknown
 */
public record Interim(int runs, List<ChannelResult> channels, double cov) {
    /** Makes the fits, which takes long. Any thread may call it. */
    public static Interim of(Setup setup, Observations observations) {
        List<ChannelResult> channels = Analysis.channels(setup, observations);
        double cov = IntStream.range(0, channels.size())
                .boxed()
                .flatMapToDouble(channel -> StopRule.covs(
                        setup.campaign(),
                        observations.samples().get(channel),
                        channel,
                        () -> channels.get(channel).levels().stream()
                                .map(Level::fit)
                                .toList()))
                .max()
                .orElse(Double.NaN);
        return new Interim(observations.design().runs(), channels, cov);
    }

    /** The runs in all that a campaign will need. It assumes the usual rate of {@link RunsNeeded}, which takes no further fits. */
    public int runsFor(Campaign.Stop stop) {
        boolean loads = channels.stream().anyMatch(channel -> !channel.levels().isEmpty());
        double total = new RunsNeeded(
                        runs,
                        cov,
                        stop.cov().orElse(Double.NaN),
                        loads ? RunsNeeded.LOAD_RATE : RunsNeeded.COUNTING_RATE)
                .total();
        return Double.isNaN(total) ? stop.maxRuns() : (int) Math.min(stop.maxRuns(), Math.ceil(total));
    }
}
