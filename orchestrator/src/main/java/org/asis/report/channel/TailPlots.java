package org.asis.report.channel;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.campaign.Target;
import org.asis.estimate.ExceedanceCurve;
import org.asis.estimate.FittedTail;
import org.asis.output.text.ResultText;
import org.asis.report.page.Block.Layout;
import org.asis.report.page.Plot;
import org.asis.report.page.Plot.Axis;
import org.asis.report.page.Plot.Mark;
import org.asis.report.page.Plot.Role;
import org.asis.report.page.Plot.Scale;
import org.asis.report.page.Plot.Series;
import org.asis.result.CampaignResult.ChannelResult;
import org.asis.sample.Fit;

/** The plots that hold a channel's runs against its long-term curve. */
public final class TailPlots {
    private static final int MOST_POINTS = 200;
    private static final int CURVE_POINTS = 14;

    /** The curve goes on past the rarest level, by this factor in the POE. */
    private static final double PAST_RAREST = 2.5;

    /** Near the bins' whole probability, the load says nothing of the tail. */
    private static final double COMMONEST = 0.5;

    /** The axis goes past the runs and loads by at most so many times their range. */
    private static final double MOST_ROOM = 2;

    private TailPlots() {}

    /** None if no run reached a peak. */
    public static List<ExceedanceCurve.Point> points(ChannelView view) {
        return ExceedanceCurve.of(view.sample(), MOST_POINTS);
    }

    public static Plot exceedance(ChannelView view, List<ExceedanceCurve.Point> runs) {
        ChannelResult result = view.result();
        List<Series> series = new ArrayList<>();
        // Random weights can add up to a little more than 1.
        series.add(Series.of(
                "Runs",
                Mark.DOTS,
                runs.stream()
                        .map(run -> Plot.row(view.signed(run.load()), Math.min(1, run.poe())))
                        .toList()));
        view.level().ifPresent(level -> {
            series.add(Series.of(
                    "Fit and "
                            + ResultText.intervalHeading(
                                    view.campaign().estimate().confidence()),
                    Mark.CURVE,
                    curve(view)));
            series.add(Series.of(
                    ResultText.describe(level.target()) + " line",
                    Mark.GUIDE,
                    List.of(Plot.row(Double.NaN, level.poe()))));
            series.add(Series.of(
                    "Reported load",
                    Mark.ESTIMATES,
                    result.levels().stream()
                            .flatMap(each -> row(each.asFit(), each.target()).stream())
                            .toList()));
        });
        series.add(Series.of(
                "Reported POE",
                Mark.ESTIMATES,
                result.exceedance().stream()
                        .filter(poe -> poe.poe() > 0)
                        .map(poe -> Plot.row(
                                poe.load(),
                                poe.poe(),
                                Double.NaN,
                                Double.NaN,
                                poe.low() > 0 ? poe.low() : Double.NaN,
                                poe.high()))
                        .toList()));
        String caption =
                "Each dot is a run's peak, at the weight of all worse runs plus half its own. Where runs weigh unequally, the dots fall in steps."
                        + view.aboutClasses()
                        + (view.sample().design().runs() > MOST_POINTS
                                ? " The worst runs are all drawn, and the others are thinned."
                                : "")
                        + (view.level().isPresent()
                                ? " Beyond the last dot, the curve is an extrapolation. An arrow goes on beyond the axis."
                                : "");
        return new Plot(
                view.label(Plot.Kind.EXCEEDANCE, "Exceedance curve", caption),
                Layout.WIDE,
                axis(view, runs),
                Axis.of(view.poeTitle(), Scale.LOG),
                List.of(
                        Role.X.named(view.withUnit("load")),
                        Role.Y.named("poe"),
                        Role.X_LOW.named("load low"),
                        Role.X_HIGH.named("load high"),
                        Role.Y_LOW.named("poe low"),
                        Role.Y_HIGH.named("poe high")),
                series);
    }

    /** It holds the runs and the reported loads, which a wild interval must not squeeze into a line. */
    private static Axis axis(ChannelView view, List<ExceedanceCurve.Point> runs) {
        DoubleSummaryStatistics loads = Stream.concat(
                        runs.stream().map(run -> view.signed(run.load())),
                        view.result().levels().stream()
                                .map(level -> level.load())
                                .filter(Objects::nonNull))
                .mapToDouble(load -> load)
                .summaryStatistics();
        double room = MOST_ROOM * (loads.getMax() - loads.getMin());
        return room > 0
                ? new Axis(view.loadAxis().title(), Scale.LINEAR, loads.getMin() - room, loads.getMax() + room)
                : view.loadAxis();
    }

    /** The fit at POEs that are evenly spaced on a log scale, and at those that were asked for, so that it passes through them. */
    private static List<List<String>> curve(ChannelView view) {
        DoubleSummaryStatistics asked = view.result().levels().stream()
                .mapToDouble(level -> level.poe())
                .summaryStatistics();
        double first = Math.max(asked.getMax(), COMMONEST * view.data().result().coveredProbability());
        double last = asked.getMin() / PAST_RAREST;
        List<Target> targets = DoubleStream.concat(
                        IntStream.range(0, CURVE_POINTS)
                                .mapToDouble(i ->
                                        first * Math.pow(last / first, Math.pow(i / (CURVE_POINTS - 1.0), 1.5))),
                        view.result().levels().stream().mapToDouble(level -> level.poe()))
                .sorted()
                .distinct()
                .mapToObj(poe -> new Target(poe, null))
                .toList();
        List<Fit> fits = view.channel().fits(view.campaign().estimate().with(targets));
        return IntStream.range(0, fits.size())
                .boxed()
                .flatMap(i -> row(fits.get(i), targets.get(i)).stream())
                .toList();
    }

    private static Optional<List<String>> row(Fit fit, Target target) {
        return Optional.ofNullable(fit.load())
                .map(load ->
                        Plot.row(load, target.poe(), ChannelView.number(fit.low()), ChannelView.number(fit.high())));
    }

    /** There is none without a fit. */
    public static Optional<Plot> quantiles(ChannelView view, List<ExceedanceCurve.Point> runs, FittedTail tail) {
        List<double[]> pairs = runs.stream()
                .filter(run -> run.poe() < 0.9 * view.data().result().coveredProbability())
                .map(run -> new double[] {view.signed(tail.loadAt(run.poe())), view.signed(run.load()), run.poe()})
                .filter(pair -> Double.isFinite(pair[0]))
                .toList();
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics range = pairs.stream()
                .flatMapToDouble(pair -> DoubleStream.of(pair[0], pair[1]))
                .summaryStatistics();
        return Optional.of(new Plot(
                view.label(
                        Plot.Kind.QQ,
                        "Q-Q plot",
                        "Each run's peak against the fit's load at the same POE. Where the worst runs leave the line, the fit does not follow the tail."),
                Layout.HALF,
                Axis.of(view.withUnit("Fitted load"), Scale.LINEAR),
                Axis.of(view.withUnit("Peak"), Scale.LINEAR),
                List.of(
                        Role.X.named(view.withUnit("fitted")),
                        Role.Y.named(view.withUnit("peak")),
                        Role.NONE.named("poe")),
                List.of(
                        Series.of(
                                "Runs", Mark.DOTS, pairs.stream().map(Plot::row).toList()),
                        Series.of(
                                "Equal",
                                Mark.GUIDE,
                                List.of(
                                        Plot.row(range.getMin(), range.getMin()),
                                        Plot.row(range.getMax(), range.getMax()))))));
    }
}
