package org.asis.report.page;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.asis.input.SpreadsheetText;
import org.asis.system.OutputFile;

/** A plot's numbers as CSV: its panel if it has several, its series, and its columns. */
final class PlotCsv {
    private PlotCsv() {}

    static void write(CsvWriter csv, Plot plot) {
        csv.writeRecord(header(plot));
        boolean hasPanels = hasPanels(plot);
        for (Plot.Series series : plot.series()) {
            for (List<String> row : series.rows()) {
                csv.writeRecord(Stream.of(
                                hasPanels ? List.of(series.panel(), series.name()) : List.of(series.name()),
                                row,
                                Collections.nCopies(plot.columns().size() - row.size(), ""))
                        .flatMap(List::stream)
                        .toList());
            }
        }
    }

    /** The first line, which alone can hold users' text. The page's script adds the rows to it. */
    static String headerLine(Plot plot) {
        StringWriter line = new StringWriter();
        try (CsvWriter csv = OutputFile.csv(line)) {
            csv.writeRecord(header(plot));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private static List<String> header(Plot plot) {
        return Stream.concat(
                        hasPanels(plot) ? Stream.of("panel", "series") : Stream.of("series"),
                        plot.columns().stream().map(column -> SpreadsheetText.guard(column.heading())))
                .toList();
    }

    private static boolean hasPanels(Plot plot) {
        return plot.series().stream().anyMatch(series -> !series.panel().isEmpty());
    }
}
