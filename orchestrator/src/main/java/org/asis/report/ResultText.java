package org.asis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.campaign.CampaignResult.Fit;
import org.asis.campaign.CampaignResult.Level;
import org.asis.campaign.CampaignResult.Poe;
import org.asis.input.Decimals;
import org.jspecify.annotations.Nullable;

/** Results as the terminal shows them. */
public final class ResultText {
    private static final int CHANNELS_IN_BRIEF = 3;

    private ResultText() {}

    /** The closing summary: the runs, then tables of loads, POEs and checks. */
    public static String summary(CampaignResult result) {
        String failed = result.failedRuns() == 0
                ? ""
                : ", " + result.failedRuns() + " failed (POEs are lower bounds, and loads rest on them)";
        return result.campaign().name() + ": " + Campaign.keyword(result.status()) + " after " + result.runs()
                + " runs (" + BinsReport.inWords(result) + ")" + failed + "\n\n"
                + (loads(result).toString() + poes(result) + ChecksReport.table(result)).stripTrailing() + "\n";
    }

    /** A row for each channel and level. */
    public static TextTable loads(CampaignResult result) {
        List<String> header = new ArrayList<>(List.of(
                "Channel", "Extreme", "Unit", "Level", "Load", intervalHeading(result.campaign()), "Empirical"));
        if (result.campaign().safetyFactors().stream().anyMatch(factor -> factor != 1)) {
            header.addAll(List.of("Factor", "Factored load"));
        }
        TextTable loads = new TextTable(4, header.toArray(String[]::new));
        for (ChannelResult channel : result.channels()) {
            for (Level level : channel.levels()) {
                loads.add(
                        channel.channel().name(),
                        Campaign.keyword(channel.channel().extreme()),
                        channel.unit(),
                        describe(level.target()),
                        load(level.fit()),
                        interval(level.fit()),
                        Figures.load(level.empirical()),
                        Decimals.format(channel.safetyFactor()),
                        Figures.load(channel.factored(level.fit().load())));
            }
        }
        return loads;
    }

    /** A row for each channel and requested load. */
    public static TextTable poes(CampaignResult result) {
        TextTable poes = new TextTable(
                3, "Channel", "Extreme", "Unit", "Load", "POE", intervalHeading(result.campaign()), "Pooled");
        for (ChannelResult channel : result.channels()) {
            for (Poe poe : channel.exceedance()) {
                poes.add(
                        channel.channel().name(),
                        Campaign.keyword(channel.channel().extreme()),
                        channel.unit(),
                        Decimals.format(poe.load()),
                        Figures.probability(poe.poe()),
                        range(poe),
                        Figures.probability(poe.pooled()));
            }
        }
        return poes;
    }

    /** Such as "90% interval". */
    public static String intervalHeading(Campaign campaign) {
        return Figures.percent(campaign.estimate().confidence()) + " interval";
    }

    static String load(Fit fit) {
        return fit.failure() == null ? Figures.load(fit.load()) : "fit failed";
    }

    /** Its two ends, or a dash. */
    public static String interval(Fit fit) {
        return interval(fit.low(), fit.high());
    }

    /** Likewise for any two loads. */
    public static String interval(@Nullable Double low, @Nullable Double high) {
        return low == null ? "-" : Figures.load(low) + " to " + Figures.load(high);
    }

    /** The first estimate of the first few channels, on one line. */
    public static String brief(Campaign campaign, List<ChannelResult> channels) {
        return channels.stream()
                .filter(channel ->
                        !channel.levels().isEmpty() || !channel.exceedance().isEmpty())
                .limit(CHANNELS_IN_BRIEF)
                .map(channel -> campaign.labelOf(channel.channel()) + " " + brief(channel))
                .collect(Collectors.joining("  "));
    }

    private static String brief(ChannelResult channel) {
        if (channel.levels().isEmpty()) {
            Poe poe = channel.exceedance().get(0);
            return "POE " + Figures.probability(poe.poe()) + " (" + range(poe) + ")";
        }
        Fit fit = channel.levels().get(0).fit();
        if (fit.failure() != null) {
            return "(no fit)";
        }
        return Figures.load(fit.load())
                + (fit.cov() == null ? "" : String.format(Locale.ROOT, " (cov %.3f)", fit.cov()));
    }

    /** The ends of its interval. */
    public static String range(Poe poe) {
        return Figures.probability(poe.interval().low()) + " to "
                + Figures.probability(poe.interval().high());
    }

    /** A level as it stands before "load". */
    public static String describe(Campaign.Target target) {
        Double years = target.returnPeriod();
        return years == null ? "POE " + Figures.probability(target.poe()) : Decimals.format(years) + "-year";
    }
}
