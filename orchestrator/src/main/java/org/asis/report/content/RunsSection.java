package org.asis.report.content;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.folder.OutputFolder;
import org.asis.input.Decimals;
import org.asis.output.text.ChecksText;
import org.asis.output.text.Figures;
import org.asis.peaks.RunDetail;
import org.asis.report.channel.ReportData;
import org.asis.report.page.Block;
import org.asis.report.page.Block.Layout;
import org.asis.report.page.Page;
import org.asis.report.page.Plot;
import org.asis.report.page.Plot.Axis;
import org.asis.report.page.Plot.Mark;
import org.asis.report.page.Plot.Role;
import org.asis.report.page.Plot.Scale;
import org.asis.report.page.Plot.Series;
import org.asis.result.CampaignResult;
import org.asis.sample.Observations;
import org.asis.sample.RunName;
import org.asis.simulator.RunResult;
import org.asis.stage.stratified.Iteration;

/** Where the runs went, which of them failed, and what the checks saw in them. */
final class RunsSection {
    private static final int MOST_COLUMNS = 30;
    private static final int MOST_FAILURES = 50;

    private RunsSection() {}

    static Page.Section of(ReportData data, Observations observations) {
        CampaignResult result = data.result();
        List<Block> blocks = new ArrayList<>();
        ReportData.History history = data.history();
        if (history != null) {
            blocks.add(allocation(data.campaign(), history.iterations()));
        }
        blocks.add(bins(data.campaign(), observations));
        blocks.add(failures(data, observations));
        blocks.addAll(laterFailures(data));
        Block.Table checks = Tables.of("Checks", ChecksText.table(result));
        blocks.add(
                new Block.Table(
                        checks.title(),
                        Layout.WIDE,
                        checks.alignment(),
                        Stream.concat(
                                        Stream.of("Channel"),
                                        checks.header().stream().skip(1))
                                .toList(),
                        checks.rows(),
                        List.of(
                                "The second and third figures say how far the rarest load lies past the worst peak, and how much rarer it is. Lag-one is the correlation of successive block peaks. "
                                        + "A bin has enough runs by the test of Fogle et al. (2008). The cov is a load's standard error over the load.")));
        return new Page.Section("runs", "The runs", blocks);
    }

    private static Plot allocation(Campaign campaign, List<Iteration> iterations) {
        // The first iteration is of another kind, and keeps a column of its own.
        int group = (iterations.size() + MOST_COLUMNS - 3) / (MOST_COLUMNS - 1);
        Collection<List<Iteration>> columns = iterations.stream()
                .collect(Collectors.groupingBy(
                        iteration -> iteration.number() == 0 ? -1 : (iteration.number() - 1) / group,
                        TreeMap::new,
                        Collectors.toList()))
                .values();
        List<Series> series = campaign.grid().bins().stream()
                .map(bin -> Series.of(
                        Decimals.format(bin.centre()),
                        Mark.CELLS,
                        columns.stream()
                                .map(column -> cell(column, campaign.grid().strataOf(bin)))
                                .toList()))
                .toList();
        return new Plot(
                Plot.Label.of(
                        0,
                        campaign.name(),
                        Plot.Kind.ALLOCATION,
                        "Allocation per iteration",
                        "The runs that each iteration gave each wind bin. A darker cell has a larger share of its column."),
                Layout.WIDE,
                Axis.of("Iteration", Scale.CATEGORY),
                Axis.of("Wind speed [m/s]", Scale.CATEGORY),
                List.of(Role.X.named("iteration"), Role.COUNT.named("runs"), Role.SHADE.named("share")),
                series);
    }

    private static List<String> cell(List<Iteration> column, List<Integer> strata) {
        double all = Iteration.runsOf(column);
        int runs = column.stream()
                .mapToInt(iteration ->
                        strata.stream().mapToInt(iteration.plan()::runsIn).sum())
                .sum();
        int first = column.get(0).number();
        return Plot.row(
                column.size() == 1 ? Integer.toString(first) : first + " to " + (first + column.size() - 1),
                runs,
                runs / all);
    }

    private static Block.Table bins(Campaign campaign, Observations observations) {
        int[] failed = new int[campaign.strata().size()];
        observations.failed().stream()
                .forEach(run -> failed[observations.design().stratumOf(run)]++);
        return Block.Table.of(
                "Wind bins",
                "r",
                List.of("Centre [m/s]", "From", "To", "Probability", "Runs", "Failed"),
                campaign.grid().bins().stream()
                        .map(bin -> {
                            List<Integer> strata = campaign.grid().strataOf(bin);
                            return List.of(
                                    Decimals.format(bin.centre()),
                                    Decimals.format(Math.max(0, bin.low())),
                                    Decimals.format(bin.high()),
                                    Figures.load(strata.stream()
                                            .mapToDouble(stratum -> campaign.strata()
                                                    .get(stratum)
                                                    .probability())
                                            .sum()),
                                    Integer.toString(strata.stream()
                                            .mapToInt(observations.design()::runsIn)
                                            .sum()),
                                    Integer.toString(strata.stream()
                                            .mapToInt(stratum -> failed[stratum])
                                            .sum()));
                        })
                        .toList());
    }

    private static Block failures(ReportData data, Observations observations) {
        int failed = observations.failed().cardinality();
        if (failed == 0) {
            return new Block.Text(
                    data.history() == null || data.history().laterFailures().isEmpty()
                            ? "No run failed."
                            : "No run of the whole iterations failed.");
        }
        List<List<String>> rows = observations.failed().stream()
                .limit(MOST_FAILURES)
                .mapToObj(run -> {
                    RunName name = observations.names().apply(run);
                    return List.of(
                            Long.toString(name.number()),
                            Objects.toString(name.seed(), "-"),
                            Figures.probability(observations.design().weightOf(run)),
                            data.campaign().grid().nameOf(observations.design().stratumOf(run)),
                            data.detailOf(run)
                                    .map(RunDetail::reason)
                                    .filter(reason -> !reason.isEmpty())
                                    .orElse("not recorded"));
                })
                .toList();
        return new Block.Table(
                "Failed runs",
                Layout.WIDE,
                "rrrl",
                List.of("Run", "Seed", "Weight", "Bin", "Reason"),
                rows,
                List.of("A failed run counts with the peaks that it reached."
                        + (failed > MOST_FAILURES
                                ? " These are the first " + MOST_FAILURES + " of " + failed + "."
                                        + (data.history() == null ? "" : " " + OutputFolder.FAILURES + " has them all.")
                                : "")));
    }

    /** The failures of iterations that are not whole. They can be why a campaign ended. */
    static List<Block> laterFailures(ReportData data) {
        List<RunResult> runs =
                data.history() == null ? List.of() : data.history().laterFailures();
        return runs.isEmpty()
                ? List.of()
                : List.of(Block.Table.of(
                        "The first failed runs of unfinished iterations, which no estimate uses",
                        "rrrl",
                        List.of("Run", "Seed", "Wind [m/s]", "Reason"),
                        runs.stream()
                                .map(run -> List.of(
                                        Integer.toString(run.id()),
                                        Long.toString(run.seed()),
                                        Decimals.format(run.wind()),
                                        run.reason()))
                                .toList()));
    }
}
