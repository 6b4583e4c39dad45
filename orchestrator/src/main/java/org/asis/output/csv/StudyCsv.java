package org.asis.output.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.asis.input.SpreadsheetText;
import org.asis.input.Wording;
import org.asis.study.Study;
import org.asis.study.StudySummary;
import org.asis.system.OutputFile;
import org.jspecify.annotations.Nullable;

/** Writes a study as CSV: every estimate of every repeat, and a summary of their errors. */
public final class StudyCsv {
    public static final String FILE_NAME = "repeats.csv";
    public static final String SUMMARY_FILE_NAME = "summary.csv";

    private static final String CASE = "allocation,extrapolation,budget";
    private static final String SUMMARY =
            ",channel,quantity,at,repeats,meanRuns,failedFits,truth,mean,standardDeviation,bias,rmsError,coverage,width";

    private StudyCsv() {}

    /** Writes repeats.csv, whose rows name their case if {@code named}. */
    public static void writeRepeats(Path folder, List<Study.Case> cases, boolean named) throws IOException {
        OutputFile.writeCsv(folder.resolve(FILE_NAME), csv -> {
            csv.writeRecord(
                    ("repeat,runs,channel,quantity,at,estimate,low,high" + (named ? "," + CASE : "")).split(","));
            for (Study.Case each : cases) {
                List<String> names = named ? each.names() : List.of();
                for (int number = 0; number < each.repeats().size(); number++) {
                    Study.Repeat repeat = each.repeats().get(number);
                    for (Study.Estimate found : repeat.estimates()) {
                        List<String> row = row(
                                List.of(Integer.toString(number), Integer.toString(repeat.runs())),
                                found,
                                found.estimate(),
                                found.low(),
                                found.high());
                        row.addAll(names);
                        csv.writeRecord(row);
                    }
                }
            }
        });
    }

    public static void writeSummary(Path folder, List<StudySummary> summaries) throws IOException {
        OutputFile.writeCsv(folder.resolve(SUMMARY_FILE_NAME), csv -> {
            csv.writeRecord((CASE + SUMMARY).split(","));
            for (StudySummary row : summaries) {
                csv.writeRecord(row(
                        row.of().names(),
                        row.subject(),
                        (double) row.of().repeats().size(),
                        row.meanRuns(),
                        (double) row.failedFits(),
                        row.truth(),
                        row.mean(),
                        row.deviation(),
                        row.bias(),
                        row.rmsError(),
                        row.coverage(),
                        row.width()));
            }
        });
    }

    /** Some cells, then what is estimated, then numbers. */
    private static List<String> row(List<String> first, Study.Estimate subject, @Nullable Double... numbers) {
        List<String> row = new ArrayList<>(first);
        row.add(SpreadsheetText.guard(subject.channel()));
        row.add(Wording.keyword(subject.quantity()));
        row.add(RunCells.number(subject.at()));
        for (Double number : numbers) {
            row.add(RunCells.number(number));
        }
        return row;
    }
}
