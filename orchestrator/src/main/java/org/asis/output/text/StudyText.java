package org.asis.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asis.input.Decimals;
import org.asis.study.Study;
import org.asis.study.Study.Estimate;
import org.asis.study.StudySummary;

/** Presents a study's summary as tables. */
public final class StudyText {

    private StudyText() {}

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
        return row.subject().channel() + ", " + quantity(row.subject())
                + (Double.isNaN(row.truth())
                        ? " (truth unknown)"
                        : " (truth " + formatOf(row.subject()).apply(row.truth()) + ")");
    }

    /** What is estimated of a channel. */
    public static String quantity(Estimate subject) {
        return subject.quantity() == Study.Quantity.LOAD
                ? "load at POE " + Figures.probability(subject.at())
                : (subject.quantity() == Study.Quantity.POOLED ? "pooled " : "") + "POE of "
                        + Decimals.format(subject.at());
    }

    private static DoubleFunction<String> formatOf(Estimate subject) {
        return subject.quantity() == Study.Quantity.LOAD ? Figures::load : Figures::probability;
    }

    /** One quantity in each case. */
    public static TextTable table(List<StudySummary> rows) {
        Estimate subject = rows.get(0).subject();
        double truth = rows.get(0).truth();
        boolean isLoad = subject.quantity() == Study.Quantity.LOAD;
        DoubleFunction<String> format = formatOf(subject);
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
            List<String> names = row.of().names();
            table.add(
                    names.get(0),
                    names.get(1),
                    names.get(2),
                    Long.toString(Math.round(row.meanRuns())),
                    format.apply(row.mean()),
                    format.apply(row.deviation()),
                    format.apply(row.standardError()),
                    percent("%.1f%%", row.width()),
                    isLoad ? Integer.toString(row.failedFits()) : "-",
                    percent("%+.1f%%", row.bias()),
                    percent("%.1f%%", row.rmsError()),
                    percent("%.1f%%", row.coverage()));
        }
        return table;
    }

    private static String percent(String layout, double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, layout, 100 * share) : "-";
    }
}
