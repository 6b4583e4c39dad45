package org.asis.report.channel;

import java.util.List;
import java.util.Locale;
import org.asis.analysis.MethodComparison;
import org.asis.analysis.MethodComparison.Entry;
import org.asis.campaign.Estimation;
import org.asis.campaign.Method;
import org.asis.model.Sample;
import org.asis.output.text.ComparisonText;
import org.asis.report.page.Block;
import org.asis.report.page.Block.Layout;
import org.asis.report.page.Plot;
import org.asis.report.page.Plot.Axis;
import org.asis.report.page.Plot.Mark;
import org.asis.report.page.Plot.Role;
import org.asis.report.page.Plot.Scale;
import org.asis.report.page.Plot.Series;
import org.asis.result.CampaignResult.Level;
import org.asis.result.Checks;
import org.asis.sample.ChannelSample;
import org.asis.sample.Fit;

/** A channel's load by every method, as a plot and a table. */
public final class MethodsPlot {
    /** Some of the papers' fits take minutes on millions of runs. */
    private static final int MOST_RUNS = 20_000;

    private MethodsPlot() {}

    public static List<Block> of(ChannelView view, Level level, Effort effort) {
        Estimation estimation = view.campaign().estimate().with(List.of(level.target()));
        String own = estimation.method().name();
        boolean intervals = effort.allowsIntervals(view.data().result());
        Sample sample = effort == Effort.FULL ? view.sample() : Subsamples.part(view.sample(), MOST_RUNS);
        ChannelSample runs = view.channel().with(sample);
        List<Entry> entries = estimation.methods().parallelStream()
                .filter(Method::applies)
                .map(method -> method.equals(estimation.method())
                        ? Entry.of(method, view.sample(), level.target(), level.asFit())
                        : intervals
                                ? MethodComparison.entries(estimation.with(method), runs)
                                        .get(0)
                                : MethodComparison.withoutInterval(method, runs, level.target()))
                .toList();
        ComparisonText.Annotated annotated = ComparisonText.annotate(view.campaign(), entries);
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
        return rows.isEmpty() ? List.of(table) : List.of(plot(view, level.asFit(), rows, caption), table);
    }

    private static Plot plot(ChannelView view, Fit reported, List<List<String>> rows, String caption) {
        Checks checks = view.result().checks();
        Checks.Run worst = checks == null ? null : checks.largestRun();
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
