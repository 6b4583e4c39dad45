package org.asis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asis.campaign.Campaign;
import org.asis.campaign.Study;
import org.asis.campaign.Study.Finding;
import org.asis.campaign.Study.Repeat;
import org.asis.campaign.StudySummary;
import org.asis.input.Decimals;
import org.asis.input.SpreadsheetText;
import org.jspecify.annotations.Nullable;

/** Presents a study: repeats.csv, summary.csv, and the summary as a table. */
public final class StudyReport {
    /** The name of the file of every estimate. */
    public static final String FILE_NAME = "repeats.csv";

    /** The name of the file of their errors. */
    public static final String SUMMARY_FILE_NAME = "summary.csv";

    private static final List<String> CASE_COLUMNS = List.of("allocation", "extrapolation", "budget");

    private StudyReport() {}

    /** Writes repeats.csv, whose rows name their case if {@code named}. */
    public static void writeRepeats(Path folder, List<Study.Case> cases, boolean named) throws IOException {
        OutputFile.writeCsv(folder.resolve(FILE_NAME), csv -> {
            csv.writeRecord(join(
                    List.of("repeat", "runs", "channel", "quantity", "at", "estimate", "low", "high"),
                    named ? CASE_COLUMNS : List.of()));
            for (Study.Case each : cases) {
                List<String> names = named ? namesOf(each) : List.of();
                for (int number = 0; number < each.repeats().size(); number++) {
                    Repeat repeat = each.repeats().get(number);
                    for (Finding finding : repeat.findings()) {
                        csv.writeRecord(join(
                                List.of(
                                        Integer.toString(number),
                                        Integer.toString(repeat.runs()),
                                        SpreadsheetText.guard(finding.channel()),
                                        Campaign.keyword(finding.quantity()),
                                        cell(finding.at()),
                                        cell(finding.estimate()),
                                        cell(finding.low()),
                                        cell(finding.high())),
                                names));
                    }
                }
            }
        });
    }

    public static void writeSummary(Path folder, List<StudySummary> summaries) throws IOException {
        OutputFile.writeCsv(folder.resolve(SUMMARY_FILE_NAME), csv -> {
            csv.writeRecord(join(
                    CASE_COLUMNS,
                    List.of(
                            "channel",
                            "quantity",
                            "at",
                            "repeats",
                            "meanRuns",
                            "failedFits",
                            "truth",
                            "mean",
                            "standardDeviation",
                            "bias",
                            "rmsError",
                            "coverage",
                            "width")));
            for (StudySummary row : summaries) {
                csv.writeRecord(join(
                        namesOf(row.of()),
                        List.of(
                                SpreadsheetText.guard(row.finding().channel()),
                                Campaign.keyword(row.finding().quantity()),
                                cell(row.finding().at()),
                                Integer.toString(row.of().repeats().size()),
                                cell(row.meanRuns()),
                                Integer.toString(row.failedFits()),
                                cell(row.truth()),
                                cell(row.mean()),
                                cell(row.deviation()),
                                cell(row.bias()),
                                cell(row.rmsError()),
                                cell(row.coverage()),
                                cell(row.width()))));
            }
        });
    }

    /** A case's allocation, extrapolation and budget. */
    public static List<String> namesOf(Study.Case each) {
        return List.of(
                each.campaign().allocation().method(),
                each.campaign().estimate().method().name(),
                Integer.toString(each.campaign().stop().maxRuns()));
    }

    private static List<String> join(List<String> first, List<String> second) {
        List<String> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    private static String cell(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? "" : Decimals.format(value);
    }

    /** A table for each quantity, with a row for each of the cases. */
    public static String summary(List<StudySummary> summaries, int cases) {
        return byQuantity(summaries, cases).stream()
                .map(rows -> title(rows.get(0)) + "\n" + table(rows))
                .collect(Collectors.joining());
    }

    /** The summaries of each quantity. */
    public static List<List<StudySummary>> byQuantity(List<StudySummary> summaries, int cases) {
        return IntStream.range(0, summaries.size() / cases)
                .mapToObj(i -> summaries.subList(i * cases, (i + 1) * cases))
                .toList();
    }

    /** A quantity, with its true value. */
    public static String title(StudySummary row) {
        return row.finding().channel() + ", " + quantity(row.finding())
                + (Double.isNaN(row.truth())
                        ? " (truth unknown)"
                        : " (truth " + formatOf(row.finding()).apply(row.truth()) + ")");
    }

    /** What is estimated of a channel. */
    public static String quantity(Finding finding) {
        return finding.quantity() == Study.Quantity.LOAD
                ? "load at POE " + Figures.probability(finding.at())
                : (finding.quantity() == Study.Quantity.POOLED ? "pooled " : "") + "POE of "
                        + Decimals.format(finding.at());
    }

    private static DoubleFunction<String> formatOf(Finding finding) {
        return finding.quantity() == Study.Quantity.LOAD ? Figures::load : Figures::probability;
    }

    /** One quantity in each case. */
    public static TextTable table(List<StudySummary> rows) {
        Finding finding = rows.get(0).finding();
        double truth = rows.get(0).truth();
        boolean isLoad = finding.quantity() == Study.Quantity.LOAD;
        DoubleFunction<String> format = formatOf(finding);
        List<String> header = new ArrayList<>(List.of(
                "Allocation",
                "Extrapolation",
                "Budget",
                "Runs",
                "Mean",
                "Std. dev.",
                "Std. error",
                "Width",
                "Failed fits"));
        if (!Double.isNaN(truth)) {
            header.addAll(List.of("Bias", "RMS error", "Coverage"));
        }
        TextTable table = new TextTable(2, header.toArray(String[]::new));
        for (StudySummary row : rows) {
            table.add(join(
                            namesOf(row.of()),
                            List.of(
                                    Long.toString(Math.round(row.meanRuns())),
                                    format.apply(row.mean()),
                                    format.apply(row.deviation()),
                                    format.apply(row.standardError()),
                                    percent("%.1f%%", row.width()),
                                    isLoad ? Integer.toString(row.failedFits()) : "-",
                                    percent("%+.1f%%", row.bias()),
                                    percent("%.1f%%", row.rmsError()),
                                    percent("%.1f%%", row.coverage())))
                    .toArray(String[]::new));
        }
        return table;
    }

    private static String percent(String layout, double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, layout, 100 * share) : "-";
    }

    /** What a reader of the study should know about how its repeats went. */
    public static List<String> warnings(List<Study.Case> cases) {
        List<String> warnings = new ArrayList<>();
        long dry = repeatsWhere(cases, Repeat::ranDry);
        if (dry > 0) {
            warnings.add("A bin ran dry in " + dry + " of the repeats, which then share its runs and vary too little. "
                    + "Set simulator.replacement to true to study the spread.");
        }
        long failed = repeatsWhere(cases, Repeat::hadFailedRuns);
        if (failed > 0) {
            warnings.add(failed + " of the repeats drew failed runs, so their estimates are lower bounds.");
        }
        return warnings;
    }

    /** The repeats of which something holds in any case. */
    private static long repeatsWhere(List<Study.Case> cases, Predicate<Repeat> test) {
        BitSet numbers = new BitSet();
        for (Study.Case each : cases) {
            for (int number = 0; number < each.repeats().size(); number++) {
                numbers.set(
                        number, numbers.get(number) || test.test(each.repeats().get(number)));
            }
        }
        return numbers.cardinality();
    }
}
