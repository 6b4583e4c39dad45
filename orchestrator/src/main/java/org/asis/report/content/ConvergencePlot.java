package org.asis.report.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.asis.campaign.Analysis;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult.Fit;
import org.asis.campaign.CampaignResult.Level;
import org.asis.campaign.CampaignResult.Poe;
import org.asis.campaign.Stages;
import org.asis.estimate.Exceedance;
import org.asis.estimate.Interval;
import org.asis.model.Sample;
import org.asis.report.ResultText;
import org.asis.report.page.Block.Layout;
import org.asis.report.page.Plot;
import org.asis.report.page.Plot.Axis;
import org.asis.report.page.Plot.Mark;
import org.asis.report.page.Plot.Role;
import org.asis.report.page.Plot.Scale;
import org.asis.report.page.Plot.Series;

/** A channel's estimate against the number of runs behind it. */
final class ConvergencePlot {
    /** A wider range of runs gets a log scale. */
    private static final int LINEAR_RANGE = 40;

    private ConvergencePlot() {}

    /** It shows the main load, or with none the first POE. There is no plot of fewer than two estimates. */
    static Optional<Plot> of(ChannelView view) {
        Findings.History history = view.findings().history();
        boolean asItWent = history != null && !history.stages().isEmpty();
        Stream<Sample> earlier = history != null && asItWent
                ? history.stages().stream().map(stage -> stage.samples().get(view.index()))
                : Stages.of(view.sample());
        String runs =
                (asItWent ? " as the campaign had it after some of its iterations" : " from growing parts of the runs")
                        + ", with its " + ResultText.intervalHeading(view.campaign())
                        + ". Each estimate has the runs of those before it.";
        return view.level()
                .map(level -> loads(view, level, earlier, runs))
                .orElseGet(() ->
                        view.result().exceedance().stream().findFirst().flatMap(poe -> poes(view, poe, earlier, runs)));
    }

    private static Optional<Plot> loads(ChannelView view, Level level, Stream<Sample> earlier, String runs) {
        Campaign campaign = view.campaign().with(List.of(level.target()));
        Stream<double[]> estimates = Stream.concat(
                earlier.map(sample -> cells(
                        sample, Analysis.fits(campaign, sample, view.index()).get(0))),
                Stream.of(cells(view.sample(), level.fit())));
        return plot(
                view,
                estimates,
                view.loadAxisAround(level.fit()),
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
