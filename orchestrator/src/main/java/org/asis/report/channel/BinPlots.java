package org.asis.report.channel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.asis.campaign.Method;
import org.asis.estimate.ExceedanceCurve;
import org.asis.estimate.FittedTail;
import org.asis.estimate.FittedTail.ByStratum;
import org.asis.model.Design;
import org.asis.report.page.Block.Layout;
import org.asis.report.page.Plot;
import org.asis.report.page.Plot.Axis;
import org.asis.report.page.Plot.Mark;
import org.asis.report.page.Plot.Role;
import org.asis.report.page.Plot.Scale;
import org.asis.report.page.Plot.Series;
import org.asis.result.CampaignResult.Level;

/** A channel's plots by wind bin. */
public final class BinPlots {
    private static final Axis WIND = Axis.of("Wind speed [m/s]", Scale.CATEGORY);
    private static final int MOST_PANELS = 30;
    private static final int MOST_POINTS = 36;
    private static final int CURVE_POINTS = 24;
    private static final int BISECTIONS = 50;

    /** A load is looked for up to so many times the width of the plot. */
    private static final double FAR = 1e6;

    private final ChannelView view;
    private final List<BinPeaks> bins;

    public BinPlots(ChannelView view) {
        this.view = view;
        this.bins = BinPeaks.of(view.campaign().grid(), view.sample());
    }

    public Plot peaks() {
        List<List<String>> rows = bins.stream().map(this::box).toList();
        return new Plot(
                view.label(
                        Plot.Kind.PEAKS,
                        "Peaks by wind speed",
                        "A box holds the middle half of the runs' peaks, with a line at the median. Its whiskers reach the smallest and the largest."
                                + (bins.stream().allMatch(BinPeaks::hasPeaks)
                                        ? ""
                                        : " A bin with no box has no run that reached a peak.")
                                + (view.campaign().grid().dividesBins()
                                        ? " A bin's classes count by their probabilities."
                                        : "")),
                Layout.HALF,
                WIND,
                view.loadAxis(),
                List.of(
                        Role.X.named("wind [m/s]"),
                        Role.Y_LOW.named(view.withUnit("smallest")),
                        Role.BOX_LOW.named("lower quartile"),
                        Role.Y.named("median"),
                        Role.BOX_HIGH.named("upper quartile"),
                        Role.Y_HIGH.named("largest"),
                        Role.NONE.named("runs")),
                List.of(Series.of("Peaks", Mark.BOXES, rows)));
    }

    /** A bin with no peak keeps its place, with no box. */
    private List<String> box(BinPeaks bin) {
        DoubleStream five = bin.hasPeaks()
                ? DoubleStream.of(
                                bin.smallest(),
                                bin.quantile(0.25),
                                bin.quantile(0.5),
                                bin.quantile(0.75),
                                bin.largest())
                        .map(view::signed)
                        .sorted()
                : DoubleStream.generate(() -> Double.NaN).limit(5);
        return Plot.row(
                bin.name(),
                DoubleStream.concat(five, DoubleStream.of(bin.peaks())).toArray());
    }

    /** A method that has no curve for each bin borrows those of {@code auto}. With no fit at all, the runs alone are shown. */
    public List<Plot> riskAndFits(Level level, FittedTail tail) {
        Optional<ByStratum> own = tail.byStratum();
        ByStratum curves = own.or(() -> view.campaign().estimate().methods().stream()
                        .filter(Method::isAuto)
                        .findFirst()
                        .flatMap(auto -> auto.extrapolation().fit(view.sample()).byStratum()))
                .orElse(null);
        if (curves == null) {
            return List.of(countedRisk());
        }
        String source = own.isPresent()
                ? ""
                : " " + view.campaign().estimate().method().name()
                        + " gives no curve for each bin here, so this is from auto.";
        double[] shares = curves.riskShares(level.poe());
        return List.of(
                risk(
                        shares,
                        "The risk is each bin's share of the exceedances of the " + ChannelView.nameOf(level)
                                + ", by the fit." + source
                                + (own.isPresent()
                                                && !view.campaign()
                                                        .estimate()
                                                        .method()
                                                        .isAuto()
                                        ? ""
                                        : " It is a mean over the tails that the runs leave open, so a bin with few runs can have much of it.")),
                fits(curves, shares, level, source));
    }

    /** From the runs alone. */
    public Plot countedRisk() {
        Design design = view.sample().design();
        double[] weights = new double[design.strata().size()];
        OptionalDouble load = view.result().exceedance().stream()
                .filter(poe -> poe.poe() > 0)
                .mapToDouble(poe -> view.signed(poe.load()))
                .max();
        for (int run = 0; load.isPresent() && run < design.runs(); run++) {
            weights[design.stratumOf(run)] +=
                    view.sample().runMaximum(run) > load.getAsDouble() ? design.weightOf(run) : 0;
        }
        return risk(
                weights,
                load.isPresent()
                        ? "The risk is each bin's share of the weight of the runs that exceed "
                                + view.amount(view.signed(load.getAsDouble())) + "."
                        : "There is neither a fit nor a run beyond a requested load, so no risk is shown.");
    }

    private Plot risk(double[] risks, String caption) {
        return new Plot(
                view.label(
                        Plot.Kind.RISK,
                        "Share of the risk",
                        caption
                                + " Beside it are the bin's shares of the runs and of the time that the wind spends in the bins."),
                Layout.HALF,
                WIND,
                Axis.of("Share", Scale.SHARE),
                List.of(Role.X.named("wind [m/s]"), Role.Y.named("share")),
                List.of(
                        shares("Risk", bin -> bin.sum(stratum -> risks[stratum])),
                        shares("Runs", BinPeaks::runs),
                        shares("Time", BinPeaks::probability)));
    }

    private Series shares(String name, ToDoubleFunction<BinPeaks> amount) {
        double total = bins.stream().mapToDouble(amount).sum();
        return Series.of(
                name,
                Mark.BARS,
                total > 0
                        ? bins.stream()
                                .map(bin -> Plot.row(bin.name(), amount.applyAsDouble(bin) / total))
                                .toList()
                        : List.of());
    }

    private Plot fits(ByStratum curves, double[] shares, Level level, String source) {
        List<BinPeaks> seen = bins.stream().filter(BinPeaks::hasPeaks).toList();
        List<BinPeaks> riskiest = bins.stream()
                .sorted(Comparator.comparingDouble(bin -> -bin.sum(stratum -> shares[stratum])))
                .limit(MOST_PANELS)
                .toList();
        Double load = level.load();
        double rarest = Math.pow(10, Math.ceil(Math.log10(level.poe())));
        double worst = Math.max(
                seen.stream().mapToDouble(BinPeaks::largest).max().orElseThrow(),
                load == null ? Double.NEGATIVE_INFINITY : view.signed(load));
        double smallest = seen.stream().mapToDouble(BinPeaks::smallest).min().orElseThrow();
        double end = worst + 0.25 * (worst - smallest);
        List<Series> series = new ArrayList<>();
        for (BinPeaks bin : bins.stream().filter(riskiest::contains).toList()) {
            String panel = bin.name() + " m/s";
            List<ExceedanceCurve.Point> points = bin.points(MOST_POINTS);
            series.add(new Series(
                    "Runs",
                    Mark.DOTS,
                    panel,
                    points.stream()
                            .map(run -> Plot.row(view.signed(run.load()), run.poe()))
                            .toList()));
            series.add(new Series(
                    "Fit",
                    Mark.CURVE,
                    panel,
                    curve(
                            each -> bin.mean(stratum -> curves.poeIn(stratum, each)),
                            bin.hasPeaks() ? bin.smallest() : smallest,
                            end,
                            points.stream()
                                    .mapToDouble(ExceedanceCurve.Point::poe)
                                    .reduce(Math.min(rarest, 1e-3), Math::min))));
            series.add(new Series(
                    ChannelView.nameOf(level), Mark.GUIDE, panel, load == null ? List.of() : List.of(Plot.row(load))));
        }
        String caption = "The runs of each bin and its curve, given that the wind is in that bin." + view.aboutClasses()
                + (view.campaign().estimate().method().isAuto() ? central(curves, level, smallest, end) : source)
                + (riskiest.size() == MOST_PANELS && bins.size() > MOST_PANELS
                        ? " Only the " + MOST_PANELS + " bins with the most risk are drawn."
                        : "");
        return new Plot(
                view.label(Plot.Kind.FITS, "Fits per bin", caption),
                Layout.WIDE,
                view.loadAxis(),
                Axis.of("POE within the bin", Scale.LOG),
                List.of(Role.X.named(view.withUnit("load")), Role.Y.named("poe")),
                series);
    }

    /** A reader who adds these curves up must not be surprised to find another load. */
    private String central(ByStratum curves, Level level, double from, double to) {
        DoubleUnaryOperator sum = load -> bins.stream()
                .mapToDouble(bin -> bin.probability() * bin.mean(stratum -> curves.poeIn(stratum, load)))
                .sum();
        double load = reach(sum, from, from + FAR * (to - from), level.poe());
        return " These are the central ones of the many curves that auto weighs, and alone they give "
                + view.amount(view.signed(load)) + ". The reported load also weighs in one light tail for all bins.";
    }

    /** A falling curve between two loads, as far as it stays above a POE. */
    private List<List<String>> curve(DoubleUnaryOperator poeAt, double from, double to, double leastPoe) {
        double step = (reach(poeAt, from, to, leastPoe) - from) / (CURVE_POINTS - 1);
        return IntStream.range(0, CURVE_POINTS)
                .mapToDouble(i -> from + i * step)
                .distinct()
                .filter(load -> poeAt.applyAsDouble(load) > 0)
                .mapToObj(load ->
                        Plot.row(view.signed(load), Math.max(leastPoe, Math.min(1, poeAt.applyAsDouble(load)))))
                .toList();
    }

    /** The largest load between two at which a falling curve is still at a POE or above. */
    private static double reach(DoubleUnaryOperator poeAt, double from, double to, double poe) {
        double reached = from;
        for (int i = 1; i <= BISECTIONS; i++) {
            double further = reached + Math.scalb(to - from, -i);
            reached = poeAt.applyAsDouble(further) >= poe ? further : reached;
        }
        return reached;
    }
}
