package org.asis.report.content;

import java.util.List;
import java.util.Locale;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult.Fit;
import org.asis.campaign.CampaignResult.Level;
import org.asis.campaign.Checks;
import org.asis.campaign.MethodComparison;
import org.asis.campaign.MethodComparison.Entry;
import org.asis.campaign.Stages;
import org.asis.model.Sample;
import org.asis.report.ComparisonReport;
import org.asis.report.page.Block;
import org.asis.report.page.Block.Layout;
import org.asis.report.page.Plot;
import org.asis.report.page.Plot.Axis;
import org.asis.report.page.Plot.Mark;
import org.asis.report.page.Plot.Role;
import org.asis.report.page.Plot.Scale;
import org.asis.report.page.Plot.Series;

/** A channel's load by every method, as a plot and a table. */
final class MethodsPlot {
    /** Some of the papers' fits take minutes on millions of runs. */
    private static final int MOST_RUNS = 20_000;

    private MethodsPlot() {}

    static List<Block> of(ChannelView view, Level level, Effort effort) {
        Campaign campaign = view.campaign().with(List.of(level.target()));
        String own = campaign.estimate().method().name();
        boolean intervals = effort.allowsIntervals(view.findings().result());
        Sample sample = effort == Effort.FULL ? view.sample() : Stages.part(view.sample(), MOST_RUNS);
        List<Entry> entries = campaign.estimate().methods().parallelStream()
                .filter(method -> method.suits(campaign.grid()))
                .map(method -> method.name().equals(own)
                        ? MethodComparison.entry(campaign, view.sample(), level.target(), level.fit())
                        : intervals
                                ? MethodComparison.entries(campaign.with(method), sample, view.index())
                                        .get(0)
                                : MethodComparison.withoutInterval(campaign.with(method), sample, view.index()))
                .toList();
        ComparisonReport.Annotated annotated = ComparisonReport.annotate(campaign, entries);
        Block table = new Block.Table(
                view.withUnit("The " + ChannelView.nameOf(level) + " by method"),
                Layout.HALF,
                "lr",
                annotated.table().header(),
                annotated.table().rows(),
                annotated.notes());
        String caption = "Only " + own
                + " gives the reported load. Each of the papers' methods assumes a tail, and its interval covers sampling noise only. A hollow point or an arrow lies beyond the axis."
                + (sample.design().runs() < view.sample().design().runs()
                        ? String.format(
                                Locale.ROOT,
                                " The other methods were given %,d of the runs.",
                                sample.design().runs())
                        : "")
                + (intervals ? "" : " 'asis report --all-intervals' adds their intervals.");
        List<List<String>> rows = entries.stream()
                .filter(entry -> entry.fit().failure() == null)
                .map(entry -> Plot.row(
                        entry.method(),
                        ChannelView.number(entry.fit().load()),
                        ChannelView.number(entry.fit().low()),
                        ChannelView.number(entry.fit().high())))
                .toList();
        return rows.isEmpty() ? List.of(table) : List.of(plot(view, level.fit(), rows, caption), table);
    }

    private static Plot plot(ChannelView view, Fit reported, List<List<String>> rows, String caption) {
        Checks checks = view.result().checks();
        Checks.Run worst = checks == null ? null : checks.largest();
        return new Plot(
                view.label(Plot.Kind.METHODS, "Methods side by side", caption),
                Layout.HALF,
                view.loadAxisAround(reported),
                Axis.of("", Scale.CATEGORY),
                List.of(
                        Role.Y.named("method"),
                        Role.X.named(view.withUnit("load")),
                        Role.X_LOW.named("low"),
                        Role.X_HIGH.named("high")),
                List.of(
                        Series.of("Load", Mark.ESTIMATES, rows),
                        Series.of(
                                "Reported interval",
                                Mark.SPAN,
                                reported.failure() != null
                                        ? List.of()
                                        : List.of(Plot.row(
                                                "",
                                                Double.NaN,
                                                ChannelView.number(reported.low()),
                                                ChannelView.number(reported.high())))),
                        Series.of(
                                "Worst run",
                                Mark.GUIDE,
                                worst == null ? List.of() : List.of(Plot.row("", worst.peak())))));
    }
}
