package org.asis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.asis.campaign.Campaign;
import org.asis.campaign.Study;
import org.asis.campaign.Study.Finding;
import org.asis.campaign.Study.Repeat;
import org.asis.input.Decimals;
import org.asis.input.SpreadsheetText;
import org.jspecify.annotations.Nullable;

/** Presents a study: repeats.csv, and a table of each quantity's mean and spread. */
public final class StudyReport {
    /** The file's name in an output folder. */
    public static final String FILE_NAME = "repeats.csv";

    private StudyReport() {}

    public static void write(Path folder, List<Repeat> repeats) throws IOException {
        OutputFile.writeCsv(folder.resolve(FILE_NAME), csv -> {
            csv.writeRecord("repeat", "runs", "channel", "quantity", "at", "estimate", "low", "high");
            for (int number = 0; number < repeats.size(); number++) {
                for (Finding finding : repeats.get(number).findings()) {
                    csv.writeRecord(
                            Integer.toString(number),
                            Integer.toString(repeats.get(number).runs()),
                            SpreadsheetText.guard(finding.channel()),
                            Campaign.keyword(finding.quantity()),
                            cell(finding.at()),
                            cell(finding.estimate()),
                            cell(finding.low()),
                            cell(finding.high()));
                }
            }
        });
    }

    private static String cell(@Nullable Double value) {
        return value == null ? "" : Decimals.format(value);
    }

    public static String summary(List<Repeat> repeats) {
        TextTable table =
                new TextTable(2, "Channel", "Quantity", "At", "Mean", "Std. dev.", "Std. error", "Failed fits");
        List<Finding> first = repeats.get(0).findings();
        for (int i = 0; i < first.size(); i++) {
            double[] values = estimates(repeats, i);
            Finding finding = first.get(i);
            boolean isLoad = finding.quantity() == Study.Quantity.LOAD;
            DoubleFunction<String> format = isLoad ? Figures::load : Figures::probability;
            double deviation = values.length > 1 ? Math.sqrt(new Variance().evaluate(values)) : Double.NaN;
            table.add(
                    finding.channel(),
                    Campaign.keyword(finding.quantity()),
                    isLoad ? Figures.probability(finding.at()) : Decimals.format(finding.at()),
                    format.apply(Arrays.stream(values).average().orElse(Double.NaN)),
                    format.apply(deviation),
                    format.apply(deviation / Math.sqrt(values.length)),
                    isLoad ? Integer.toString(repeats.size() - values.length) : "");
        }
        return table.toString();
    }

    private static double[] estimates(List<Repeat> repeats, int finding) {
        return repeats.stream()
                .map(repeat -> repeat.findings().get(finding).estimate())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** What a reader of the study should know about how its repeats went. */
    public static List<String> warnings(List<Repeat> repeats) {
        List<String> warnings = new ArrayList<>();
        long dry = repeats.stream().filter(Repeat::ranDry).count();
        if (dry > 0) {
            warnings.add("A bin ran dry in " + dry + " of the repeats, which then share its runs and vary too little. "
                    + "Set simulator.replacement to true to study the spread.");
        }
        long failed = repeats.stream().filter(Repeat::hadFailedRuns).count();
        if (failed > 0) {
            warnings.add(failed + " of the repeats drew failed runs, so their estimates are lower bounds.");
        }
        return warnings;
    }
}
