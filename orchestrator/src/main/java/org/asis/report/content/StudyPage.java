package org.asis.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.asis.campaign.Campaign;
import org.asis.input.ShellWords;
import org.asis.output.text.ResultText;
import org.asis.output.text.StudyText;
import org.asis.report.channel.Provenance;
import org.asis.report.page.Block;
import org.asis.report.page.Block.Layout;
import org.asis.report.page.Page;
import org.asis.report.page.Plot;
import org.asis.report.page.Plot.Axis;
import org.asis.report.page.Plot.Mark;
import org.asis.report.page.Plot.Role;
import org.asis.report.page.Plot.Scale;
import org.asis.report.page.Plot.Series;
import org.asis.study.Study;
import org.asis.study.StudySummary;

/** The report of a study. */
public final class StudyPage {
    private static final int REPEATS_SHOWN = 50;

    private final List<StudySummary> rows;
    private final int index;
    private final Study.Estimate quantity;
    private final double truth;

    /** The section of one quantity, which is at an index of every repeat's estimates. */
    private StudyPage(List<StudySummary> rows, int index) {
        this.rows = rows;
        this.index = index;
        this.quantity = rows.get(0).subject();
        this.truth = rows.get(0).truth();
    }

    /** {@code options} are the command's, as it takes them again. */
    public static Page of(
            List<Study.Case> cases,
            List<StudySummary> summaries,
            List<String> warnings,
            Provenance provenance,
            List<String> options) {
        Campaign campaign = cases.get(0).campaign();
        List<List<StudySummary>> quantities = StudyText.byQuantity(summaries, cases.size());
        List<Block> summary = new ArrayList<>(List.of(
                new Block.Text(
                        "Each repeat is a whole campaign with a seed of its own. Bias, RMS error and width are shares of the truth, or without one, of the mean. Coverage is the share of repeats whose "
                                + ResultText.intervalHeading(campaign.estimate().confidence())
                                + " holds the truth, and a failed fit counts as a miss."),
                new Block.Warnings(warnings)));
        quantities.forEach(rows -> summary.add(Tables.of(StudyText.title(rows.get(0)), StudyText.table(rows))));
        List<Page.Section> sections = new ArrayList<>(List.of(new Page.Section("summary", "Summary", summary)));
        IntStream.range(0, quantities.size())
                .mapToObj(i -> new StudyPage(quantities.get(i), i).section())
                .forEach(sections::add);
        String command = Stream.concat(
                        Stream.of("asis", "study", provenance.fileName(), "--out", "NEW"), options.stream())
                .map(ShellWords::quote)
                .collect(Collectors.joining(" "));
        sections.add(Reproducing.of(campaign, provenance, List.of(new Block.Code(command))));
        return new Page(
                campaign.name(),
                String.format(
                        Locale.ROOT,
                        "A study of %,d repeats%s.",
                        cases.get(0).repeats().size(),
                        cases.size() > 1 ? " in each of " + cases.size() + " cases" : ""),
                sections);
    }

    private Page.Section section() {
        List<Block> plots = Stream.of(spread(), intervals(), error())
                .flatMap(Optional::stream)
                .map(Block.class::cast)
                .toList();
        return new Page.Section(
                "quantity-" + (index + 1),
                subject(),
                plots.isEmpty() ? List.of(new Block.Text("Every fit failed.")) : plots);
    }

    private String subject() {
        return quantity.channel() + ", " + StudyText.quantity(quantity);
    }

    private Plot.Label label(Plot.Kind kind, String title, String caption) {
        return Plot.Label.of(index + 1, subject(), kind, title, caption);
    }

    private String heading() {
        return quantity.quantity() == Study.Quantity.LOAD ? "Load" : "POE";
    }

    /** An axis that a few wild estimates do not stretch. */
    private Axis estimateAxis(double typical) {
        double centre = Double.isNaN(truth) ? typical : truth;
        return quantity.quantity() == Study.Quantity.LOAD && centre != 0
                ? new Axis(heading(), Scale.LINEAR, centre - Math.abs(centre), centre + Math.abs(centre))
                : Axis.of(heading(), Scale.LINEAR);
    }

    private double[] estimates(StudySummary row) {
        return row.of().repeats().stream()
                .map(repeat -> repeat.estimates().get(index).estimate())
                .filter(Objects::nonNull)
                .mapToDouble(estimate -> estimate)
                .toArray();
    }

    /** Those of a case's allocation, extrapolation and budget that tell it from the others. */
    private String nameOf(StudySummary row, int... parts) {
        List<String> names = row.of().names();
        String name = Arrays.stream(parts)
                .filter(part -> rows.stream()
                        .anyMatch(other -> !other.of().names().get(part).equals(names.get(part))))
                .mapToObj(names::get)
                .collect(Collectors.joining(" / "));
        return name.isEmpty() ? names.get(0) : name;
    }

    private Optional<Plot> spread() {
        List<List<String>> cells = new ArrayList<>();
        double typical = Double.NaN;
        for (StudySummary row : rows) {
            double[] estimates = estimates(row);
            if (estimates.length > 0) {
                Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
                percentile.setData(estimates);
                typical = cells.isEmpty() ? percentile.evaluate(50) : typical;
                cells.add(Plot.row(
                        nameOf(row, 0, 1, 2),
                        percentile.evaluate(50),
                        percentile.evaluate(5),
                        percentile.evaluate(95)));
            }
        }
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of(new Plot(
                        label(
                                Plot.Kind.SPREAD,
                                "Spread of the estimates",
                                "The median of the repeats' estimates, with bars from their 5th to their 95th percentile. A hollow point or an arrow lies beyond the axis."),
                        Layout.WIDE,
                        estimateAxis(typical),
                        Axis.of("", Scale.CATEGORY),
                        List.of(
                                Role.Y.named("case"),
                                Role.X.named("median"),
                                Role.X_LOW.named("5th percentile"),
                                Role.X_HIGH.named("95th percentile")),
                        List.of(
                                Series.of("Estimates", Mark.ESTIMATES, cells),
                                Series.of(
                                        "Truth",
                                        Mark.GUIDE,
                                        Double.isNaN(truth) ? List.of() : List.of(Plot.row("", truth))))));
    }

    private Optional<Plot> intervals() {
        List<List<String>> missing = new ArrayList<>();
        List<List<String>> holding = new ArrayList<>();
        List<Study.Repeat> repeats = rows.get(0).of().repeats();
        for (int number = 0; number < Math.min(REPEATS_SHOWN, repeats.size()); number++) {
            Study.Estimate found = repeats.get(number).estimates().get(index);
            if (found.estimate() != null && found.low() != null && found.high() != null) {
                (truth < found.low() || truth > found.high() ? missing : holding)
                        .add(Plot.row(number, found.estimate(), found.low(), found.high()));
            }
        }
        return missing.isEmpty() && holding.isEmpty()
                ? Optional.empty()
                : Optional.of(new Plot(
                        label(
                                Plot.Kind.INTERVALS,
                                "Intervals of the first repeats",
                                "Each repeat's estimate and interval, with "
                                        + String.join(", ", rows.get(0).of().names()) + " runs."),
                        Layout.WIDE,
                        Axis.of("Repeat", Scale.LINEAR),
                        estimateAxis(rows.get(0).mean()),
                        List.of(
                                Role.X.named("repeat"),
                                Role.Y.named("estimate"),
                                Role.Y_LOW.named("low"),
                                Role.Y_HIGH.named("high")),
                        List.of(
                                Series.of("Misses the truth", Mark.ESTIMATES, missing),
                                Series.of(
                                        Double.isNaN(truth) ? "Estimate" : "Holds the truth", Mark.ESTIMATES, holding),
                                Series.of(
                                        "Truth",
                                        Mark.GUIDE,
                                        Double.isNaN(truth) ? List.of() : List.of(Plot.row(Double.NaN, truth))))));
    }

    /** There is none for a single budget. */
    private Optional<Plot> error() {
        Map<String, List<List<String>>> traces = new LinkedHashMap<>();
        for (StudySummary row : rows) {
            double error = Double.isNaN(truth) ? row.deviation() / Math.abs(row.mean()) : row.rmsError();
            if (error > 0 && Double.isFinite(error)) {
                traces.computeIfAbsent(nameOf(row, 0, 1), name -> new ArrayList<>())
                        .add(Plot.row(row.meanRuns(), error));
            }
        }
        String title = Double.isNaN(truth) ? "Standard deviation / mean" : "RMS error / truth";
        return traces.values().stream().allMatch(trace -> trace.size() < 2)
                ? Optional.empty()
                : Optional.of(new Plot(
                        label(
                                Plot.Kind.ERROR,
                                "Error against runs",
                                "Sampling noise alone falls to a tenth over a hundred times the runs. A curve that levels off is biased."),
                        Layout.WIDE,
                        Axis.of("Runs", Scale.LOG),
                        Axis.of(title, Scale.LOG),
                        List.of(Role.X.named("runs"), Role.Y.named(title)),
                        traces.entrySet().stream()
                                .map(trace -> Series.of(trace.getKey(), Mark.TRACE, trace.getValue()))
                                .toList()));
    }
}
