package org.asis.report.page;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.asis.input.SpreadsheetText;
import org.asis.output.csv.Cells;
import org.asis.system.OutputFile;

/** A plot's numbers as CSV: its panel if it has several, its series, and its columns. */
final class PlotCsv {
    private PlotCsv() {}

    static void write(CsvWriter csv, Plot plot) {
        csv.writeRecord(header(plot));
        boolean hasPanels = hasPanels(plot);
        for (Plot.Series series : plot.series()) {
            for (List<String> row : series.rows()) {
                List<String> panel = hasPanels ? List.of(series.panel()) : List.of();
                List<String> rest = Collections.nCopies(plot.columns().size() - row.size(), "");
                csv.writeRecord(Cells.of(panel, series.name(), row, rest));
            }
        }
    }

    /** The first line, which alone can hold users' text. The page's script adds the rows to it. */
    static String headerLine(Plot plot) {
        StringWriter line = new StringWriter();
        try {
            OutputFile.csv(line, csv -> csv.writeRecord(header(plot)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private static List<String> header(Plot plot) {
        List<String> header = new ArrayList<>(hasPanels(plot) ? List.of("panel", "series") : List.of("series"));
        plot.columns().forEach(column -> header.add(SpreadsheetText.guard(column.heading())));
        return header;
    }

    private static boolean hasPanels(Plot plot) {
        return plot.series().stream().anyMatch(series -> !series.panel().isEmpty());
    }
}
