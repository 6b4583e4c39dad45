package org.asis.output.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import org.asis.analysis.MethodComparison;
import org.asis.analysis.MethodComparison.Entry;
import org.asis.analysis.MethodComparison.Level;
import org.asis.input.SpreadsheetText;
import org.asis.input.Wording;
import org.asis.system.OutputFile;

/** Writes a comparison of fits as CSV. */
public final class ComparisonCsv {
    private ComparisonCsv() {}

    /** A row per channel, POE and method. */
    public static void write(Writer out, MethodComparison comparison) throws IOException {
        CsvWriter csv = OutputFile.csv(out);
        csv.writeRecord(
                "channel,extreme,unit,poe,returnPeriod,method,load,low,high,empirical,failure,caveats".split(","));
        for (Level level : comparison.levels()) {
            for (Entry entry : level.entries()) {
                csv.writeRecord(
                        SpreadsheetText.guard(level.channel().name()),
                        Wording.keyword(level.channel().extreme()),
                        SpreadsheetText.guard(level.unit()),
                        RunCells.number(level.target().poe()),
                        RunCells.number(level.target().returnPeriod()),
                        entry.method(),
                        RunCells.number(entry.fit().load()),
                        RunCells.number(entry.fit().low()),
                        RunCells.number(entry.fit().high()),
                        RunCells.number(level.empirical()),
                        Objects.requireNonNullElse(entry.fit().failure(), ""),
                        String.join("; ", entry.caveats()));
            }
        }
        csv.flush();
    }
}
