package org.asis.output.text;

import java.util.Locale;
import java.util.stream.Stream;
import org.asis.input.Decimals;
import org.asis.result.CampaignResult;
import org.asis.result.CampaignResult.ChannelResult;
import org.asis.result.Checks;
import org.jspecify.annotations.Nullable;

/** A result's checks as a table. */
public final class ChecksText {
    private ChecksText() {}

    /** A line for each channel. */
    public static TextTable table(CampaignResult result) {
        double target = result.channels().stream()
                .flatMap(channel -> Stream.ofNullable(channel.checks()))
                .flatMap(checks -> Stream.ofNullable(checks.runsNeeded()))
                .mapToDouble(Checks.Precision::target)
                .findAny()
                .orElse(0.05);
        TextTable table = new TextTable(
                1,
                "Checks",
                "Largest peak",
                "Load past it",
                "Times rarer",
                "Lag-one",
                "Bins with enough runs",
                "More runs for cov " + Decimals.format(target));
        for (ChannelResult channel : result.channels()) {
            Checks checks = channel.checks();
            if (checks != null) {
                Checks.Reach reach = checks.beyondData();
                table.add(
                        channel.label(),
                        Figures.load(
                                checks.largestRun() == null
                                        ? null
                                        : checks.largestRun().peak()),
                        figure("%+.0f%%", reach == null ? Double.NaN : 100 * reach.beyond()),
                        Figures.load(reach == null ? null : reach.timesRarer()),
                        figure(
                                "%.2f",
                                checks.dependence().isEmpty()
                                        ? Double.NaN
                                        : checks.dependence().get(0).lagOne()),
                        checks.enoughRuns().stream()
                                        .filter(bin -> Boolean.TRUE.equals(bin.enough()))
                                        .count() + " of " + checks.enoughRuns().size(),
                        moreRuns(checks.runsNeeded()));
            }
        }
        return table;
    }

    private static String figure(String layout, double value) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, layout, value).replaceFirst("^[-+](?=[0.]+%?$)", "")
                : "-";
    }

    private static String moreRuns(Checks.@Nullable Precision needed) {
        return needed == null
                ? "-"
                : needed.moreRuns() == null
                        ? "out of reach"
                        : needed.moreRuns() == 0 ? "none" : "about " + needed.moreRuns();
    }
}
