package org.asis.output.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.asis.input.SpreadsheetText;
import org.asis.study.Study;
import org.asis.study.StudySummary;
import org.asis.system.OutputFile;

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
                        List<String> figures = Cells.of(found.estimate(), found.low(), found.high());
                        csv.writeRecord(Cells.of(number, repeat.runs(), subject(found), figures, names));
                    }
                }
            }
        });
    }

    public static void writeSummary(Path folder, List<List<StudySummary>> quantities) throws IOException {
        OutputFile.writeCsv(folder.resolve(SUMMARY_FILE_NAME), csv -> {
            csv.writeRecord((CASE + SUMMARY).split(","));
            for (StudySummary row : quantities.stream().flatMap(List::stream).toList()) {
                List<String> counts = Cells.of(row.of().repeats().size(), row.meanRuns(), row.failedFits());
                List<String> estimates = Cells.of(row.truth(), row.mean(), row.deviation());
                List<String> errors = Cells.of(row.bias(), row.rmsError(), row.coverage(), row.width());
                csv.writeRecord(Cells.of(row.of().names(), subject(row.subject()), counts, estimates, errors));
            }
        });
    }

    /** The cells that say what is estimated. */
    private static List<String> subject(Study.Estimate estimate) {
        return Cells.of(SpreadsheetText.guard(estimate.channel()), estimate.quantity(), estimate.at());
    }
}
