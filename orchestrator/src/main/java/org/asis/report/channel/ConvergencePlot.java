package org.asis.report.channel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.asis.campaign.Estimation;
import org.asis.estimate.Exceedance;
import org.asis.estimate.Interval;
import org.asis.model.Sample;
import org.asis.output.text.ResultText;
import org.asis.report.page.Block.Layout;
import org.asis.report.page.Plot;
import org.asis.report.page.Plot.Axis;
import org.asis.report.page.Plot.Mark;
import org.asis.report.page.Plot.Role;
import org.asis.report.page.Plot.Scale;
import org.asis.report.page.Plot.Series;
import org.asis.result.CampaignResult.Level;
import org.asis.result.CampaignResult.Poe;
import org.asis.sample.Fit;

/** A channel's estimate against the number of runs behind it. */
public final class ConvergencePlot {
    /** A wider range of runs gets a log scale. */
    private static final int LINEAR_RANGE = 40;

    private ConvergencePlot() {}

    /** It shows the main load, or with none the first POE. There is no plot of fewer than two estimates. */
    public static Optional<Plot> of(ChannelView view) {
        ReportData.History history = view.data().history();
        boolean asItWent = history != null && !history.earlier().isEmpty();
        Stream<Sample> earlier = history != null && asItWent
                ? history.earlier().stream()
                        .map(runs -> runs.channels().get(view.index()).sample())
                : Subsamples.of(view.sample());
        String how =
                (asItWent ? " as the campaign had it after some of its iterations" : " from growing parts of the runs")
                        + ", with its "
                        + ResultText.intervalHeading(view.campaign().estimate().confidence())
                        + ". Each estimate has the runs of those before it.";
        return view.level()
                .map(level -> loads(view, level, earlier, how))
                .orElseGet(() ->
                        view.result().exceedance().stream().findFirst().flatMap(poe -> poes(view, poe, earlier, how)));
    }

    private static Optional<Plot> loads(ChannelView view, Level level, Stream<Sample> earlier, String runs) {
        Estimation estimation = view.campaign().estimate().with(List.of(level.target()));
        Stream<double[]> estimates = Stream.concat(
                earlier.map(sample -> cells(
                        sample, view.channel().with(sample).fits(estimation).get(0))),
                Stream.of(cells(view.sample(), level.asFit())));
        return plot(
                view,
                estimates,
                view.loadAxisAround(level.asFit()),
                view.withUnit("load"),
                "The " + ChannelView.nameOf(level) + runs + " An arrow goes on beyond the axis.");
    }

    private static double[] cells(Sample sample, Fit fit) {
        return new double[] {
            sample.design().runs(),
            ChannelView.number(fit.load()),
            ChannelView.number(fit.low()),
            ChannelView.number(fit.high())
        };
    }

    private static Optional<Plot> poes(ChannelView view, Poe poe, Stream<Sample> earlier, String runs) {
        double load = view.signed(poe.load());
        Stream<double[]> estimates = Stream.concat(earlier, Stream.of(view.sample()))
                .map(sample -> {
                    Interval interval = Exceedance.interval(
                            sample, load, view.campaign().estimate().confidence());
                    return new double[] {
                        sample.design().runs(), Exceedance.poe(sample, load), interval.low(), interval.high()
                    };
                });
        return plot(
                view,
                estimates,
                Axis.of(view.poeTitle(), Scale.LINEAR),
                "poe",
                "The POE of " + view.amount(poe.load()) + runs);
    }

    private static Optional<Plot> plot(ChannelView view, Stream<double[]> all, Axis y, String heading, String caption) {
        List<double[]> estimates =
                all.filter(cells -> Double.isFinite(cells[1])).toList();
        if (estimates.size() < 2) {
            return Optional.empty();
        }
        double[] last = estimates.get(estimates.size() - 1);
        return Optional.of(new Plot(
                view.label(Plot.Kind.CONVERGENCE, "Convergence", caption),
                Layout.HALF,
                Axis.of("Runs", last[0] > LINEAR_RANGE * estimates.get(0)[0] ? Scale.LOG : Scale.LINEAR),
                y,
                List.of(
                        Role.X.named("runs"),
                        Role.Y.named(heading),
                        Role.Y_LOW.named("low"),
                        Role.Y_HIGH.named("high")),
                List.of(
                        Series.of(
                                "Estimate",
                                Mark.ESTIMATES,
                                estimates.stream().map(Plot::row).toList()),
                        Series.of("Last estimate", Mark.GUIDE, List.of(Plot.row(Double.NaN, last[1]))))));
    }
}
