package org.asis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.asis.input.Decimals;
import org.asis.input.SpreadsheetText;
import org.asis.model.Design;
import org.asis.simulator.RunResult;

/** Lists a campaign's failed runs, with the probability that each carries and why it failed. */
public final class FailuresCsv {
    /** The file's name in an output folder. */
    public static final String FILE_NAME = "failures.csv";

    private FailuresCsv() {}

    /** Writes the file, which has only its header if no run failed. */
    public static void write(Path folder, RunCells cells, Design design, List<RunResult> failed) throws IOException {
        OutputFile.writeCsv(folder.resolve(FILE_NAME), csv -> {
            csv.writeRecord(RunCells.headings(cells.hasTurbulence(), "weight", "reason"));
            for (RunResult run : failed) {
                csv.writeRecord(cells.of(
                        run, Decimals.format(design.weightOf(run.id() - 1)), SpreadsheetText.guard(run.reason())));
            }
        });
    }
}
