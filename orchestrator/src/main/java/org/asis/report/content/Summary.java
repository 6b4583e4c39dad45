package org.asis.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.campaign.CampaignResult.Fit;
import org.asis.campaign.CampaignResult.Level;
import org.asis.campaign.CampaignResult.Poe;
import org.asis.input.Decimals;
import org.asis.report.Figures;
import org.asis.report.ResultText;
import org.asis.report.TextTable;
import org.asis.report.page.Block;
import org.asis.report.page.Page;

/** The results in plain words: for all channels at the top of a report, and for each at the top of its section. */
final class Summary {
    private Summary() {}

    static Page.Section of(CampaignResult result) {
        Campaign campaign = result.campaign();
        List<Block> blocks = new ArrayList<>();
        TextTable loads = ResultText.loads(result);
        if (!loads.rows().isEmpty()) {
            blocks.add(new Block.Text(meaning(campaign)));
            blocks.add(loadsTable(loads, result));
        }
        TextTable poes = ResultText.poes(result);
        if (!poes.rows().isEmpty()) {
            blocks.add(
                    new Block.Text(
                            "The POE is the probability that ten minutes exceed a load. It is counted from the runs, with no fit. The pooled POE is that of Graf et al. (2018), which is biased, and is given for comparison."));
            blocks.add(poesTable(poes, result));
        }
        List<String> warnings = result.warnings();
        blocks.add(new Block.Heading("Warnings"));
        blocks.add(
                warnings.isEmpty()
                        ? new Block.Text("No check found a reason for doubt beyond the limits below.")
                        : new Block.Warnings(IntStream.range(0, warnings.size())
                                .mapToObj(i -> "Warning " + (i + 1) + ". " + warnings.get(i))
                                .toList()));
        blocks.add(new Block.Heading("Limits"));
        blocks.add(new Block.Notes(Stream.concat(
                        result.notes().stream(),
                        Stream.of(
                                "Runs at a bin's centre stand for the whole bin.",
                                "This report does not show conformance to IEC 61400-1 or any other standard."))
                .toList()));
        return new Page.Section("summary", "Summary", blocks);
    }

    private static String meaning(Campaign campaign) {
        List<Campaign.Target> targets = campaign.estimate().targets();
        Double years = targets.stream()
                .map(Campaign.Target::returnPeriod)
                .filter(Objects::nonNull)
                .max(Comparator.comparing((Double each) -> ChannelView.USUAL_YEARS.equals(each))
                        .thenComparingDouble(each -> each))
                .orElse(null);
        return (years == null
                        ? ""
                        : "The " + Decimals.format(years) + "-year load is exceeded once in " + Decimals.format(years)
                                + " years, on average. ")
                + (targets.stream().allMatch(target -> target.returnPeriod() != null)
                        ? ""
                        : "A POE is the probability that ten minutes exceed the load. ")
                + "Each load is extrapolated from the runs by the method "
                + campaign.estimate().method().name() + ", and its interval is meant to hold the true load in "
                + Figures.percent(campaign.estimate().confidence())
                + " of campaigns. An empirical load is read off the runs with no fit, where they reach that far. "
                + (campaign.safetyFactors().stream().allMatch(factor -> factor == 1)
                        ? "No safety factor is applied."
                        : "Only the factored load has a safety factor.");
    }

    /** Adds the factored interval, and the numbers of the warnings that concern each row's channel. */
    private static Block.Table loadsTable(TextTable table, CampaignResult result) {
        List<ChannelResult> channels = result.channels();
        int levels = result.campaign().estimate().targets().size();
        Block.Table loads = Tables.withKeyFigure("", table);
        if (channels.stream().anyMatch(channel -> channel.safetyFactor() != 1)) {
            loads = loads.withColumn(
                    "Factored interval",
                    row -> factoredInterval(
                            channels.get(row / levels),
                            channels.get(row / levels)
                                    .levels()
                                    .get(row % levels)
                                    .fit()));
        }
        WarningIndex index = new WarningIndex(result);
        return loads.withColumn("See warning", row -> {
            StringJoiner numbers = new StringJoiner(", ").setEmptyValue("-");
            index.of(row / levels).forEach(i -> numbers.add(Integer.toString(i + 1)));
            return numbers.toString();
        });
    }

    private static String factoredInterval(ChannelResult channel, Fit fit) {
        return ResultText.interval(channel.factored(fit.low()), channel.factored(fit.high()));
    }

    private static Block.Table poesTable(TextTable table, CampaignResult result) {
        List<Poe> poes = result.channels().stream()
                .flatMap(channel -> channel.exceedance().stream())
                .toList();
        return result.failedRuns() == 0
                ? Tables.of("", table)
                : Tables.of("", table)
                        .withColumn(
                                "POE if failed runs exceed",
                                row -> Figures.probability(poes.get(row).poeIfFailedExceed()));
    }

    static List<Block> of(ChannelView view) {
        ChannelResult channel = view.result();
        String interval = ResultText.intervalHeading(view.campaign());
        StringJoiner text = new StringJoiner(" ");
        for (Level level : channel.levels()) {
            Fit fit = level.fit();
            text.add(
                    fit.failure() != null
                            ? "There is no " + ChannelView.nameOf(level) + ", since the fit failed."
                            : "The " + ChannelView.nameOf(level) + " is " + view.amount(fit.load()) + ", with a "
                                    + interval + " of " + ResultText.interval(fit) + ".");
            if (fit.failure() == null && channel.safetyFactor() != 1) {
                text.add("With the safety factor of " + Decimals.format(channel.safetyFactor()) + " it is "
                        + view.amount(channel.factored(fit.load())) + " (" + factoredInterval(channel, fit) + ").");
            }
        }
        for (Poe poe : channel.exceedance()) {
            text.add("The POE of " + (Decimals.format(poe.load()) + " " + channel.unit()).strip() + " is "
                    + Figures.probability(poe.poe()) + ", with a " + interval + " of " + ResultText.range(poe) + ".");
        }
        text.add("A run's peak is its "
                + switch (channel.channel().extreme()) {
                    case MAX -> "largest value";
                    case MIN -> "smallest value";
                    case ABS -> "largest magnitude";
                }
                + (channel.components().isEmpty()
                        ? "."
                        : " of the resultant of " + String.join(" and ", channel.components()) + "."));
        CampaignResult result = view.findings().result();
        String numbers = new WarningIndex(result)
                .of(view.index()).stream()
                        .map(i -> (i + 1) + " (" + headline(result.warnings().get(i)) + ")")
                        .collect(Collectors.joining(", "));
        return List.of(
                new Block.Text(text.toString()),
                new Block.Warnings(
                        numbers.isEmpty() ? List.of() : List.of("In the summary, see warning " + numbers + ".")));
    }

    /** A warning's first sentence. */
    private static String headline(String warning) {
        return warning.split("\\.( |$)", 2)[0];
    }
}
