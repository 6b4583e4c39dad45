package org.asis.report.content;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.Iteration;
import org.asis.campaign.Observations;
import org.asis.campaign.RunName;
import org.asis.input.Decimals;
import org.asis.report.ChecksReport;
import org.asis.report.FailuresCsv;
import org.asis.report.Figures;
import org.asis.report.page.Block;
import org.asis.report.page.Block.Layout;
import org.asis.report.page.Page;
import org.asis.report.page.Plot;
import org.asis.report.page.Plot.Axis;
import org.asis.report.page.Plot.Mark;
import org.asis.report.page.Plot.Role;
import org.asis.report.page.Plot.Scale;
import org.asis.report.page.Plot.Series;
import org.asis.simulator.RunDetail;
import org.asis.simulator.RunResult;

/** Where the runs went, which of them failed, and what the checks saw in them. */
final class RunsSection {
    private static final int MOST_COLUMNS = 30;
    private static final int MOST_FAILURES = 50;

    private RunsSection() {}

    static Page.Section of(Findings findings, Observations observations) {
        CampaignResult result = findings.result();
        List<Block> blocks = new ArrayList<>();
        Findings.History history = findings.history();
        if (history != null) {
            blocks.add(allocation(result.campaign(), history.iterations()));
        }
        blocks.add(bins(result, observations));
        blocks.add(failures(findings, observations));
        blocks.addAll(laterFailures(findings));
        Block.Table checks = Tables.of("Checks", ChecksReport.table(result));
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

    private static Block.Table bins(CampaignResult result, Observations observations) {
        Campaign campaign = result.campaign();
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
                                            .mapToInt(result.runsByBin()::get)
                                            .sum()),
                                    Integer.toString(strata.stream()
                                            .mapToInt(stratum -> failed[stratum])
                                            .sum()));
                        })
                        .toList());
    }

    private static Block failures(Findings findings, Observations observations) {
        int failed = observations.failed().cardinality();
        if (failed == 0) {
            return new Block.Text(
                    findings.history() == null
                                    || findings.history().laterFailures().isEmpty()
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
                            findings.result()
                                    .campaign()
                                    .nameOf(observations.design().stratumOf(run)),
                            findings.detailOf(run)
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
                                        + (findings.history() == null
                                                ? ""
                                                : " " + FailuresCsv.FILE_NAME + " has them all.")
                                : "")));
    }

    /** The failures of iterations that are not whole. They can be why a campaign ended. */
    static List<Block> laterFailures(Findings findings) {
        List<RunResult> runs =
                findings.history() == null ? List.of() : findings.history().laterFailures();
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
