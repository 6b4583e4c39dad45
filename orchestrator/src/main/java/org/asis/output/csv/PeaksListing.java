package org.asis.output.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.extract.ArchivedRun;
import org.asis.extract.FilePeaks;
import org.asis.extract.OverThreshold;
import org.asis.input.Decimals;
import org.asis.input.SpreadsheetText;
import org.asis.peaks.RunField;
import org.asis.system.OutputFile;

/** Prints the peaks of time series: block peaks as a peaks CSV, which is a replay database, or peaks over a threshold. */
public final class PeaksListing {
    private static final int RUNS_AT_ONCE = 1000;

    private PeaksListing() {}

    /** Block peaks, with the runs numbered from {@code firstRun}. A failed run keeps a row for every block it should have. */
    public static void blocks(Writer out, List<ArchivedRun> runs, int firstRun) throws IOException {
        CsvWriter csv = OutputFile.csv(out);
        csv.writeRecord(Stream.of(
                        RunCells.headings(axesOf(runs)).stream(),
                        Stream.of(RunField.BLOCK.heading()),
                        runs.get(0).found().peaks().stream()
                                .map(peaks -> peaks.column().heading().toCell()),
                        Stream.of(RunField.STATUS.heading(), RunField.RUN_DURATION.heading(), "file"))
                .flatMap(cells -> cells)
                .toList());
        // Spelling the numbers out takes as long as reading them, so it is shared between the cores too.
        for (int first = 0; first < runs.size(); first += RUNS_AT_ONCE) {
            IntStream.range(first, Math.min(runs.size(), first + RUNS_AT_ONCE))
                    .parallel()
                    .mapToObj(index -> rows(firstRun + index, runs.get(index)))
                    .toList()
                    .forEach(rows -> rows.forEach(csv::writeRecord));
        }
        csv.flush();
    }

    private static List<List<String>> rows(int number, ArchivedRun run) {
        FilePeaks found = run.found();
        List<String> before = identify(number, run);
        List<String> after = List.of(
                RunField.statusOf(found.failed()),
                Decimals.format(Math.rint(1000 * found.seconds()) / 1000),
                name(run));
        List<List<String>> rows = new ArrayList<>();
        for (int block = 0; block < found.blocks(); block++) {
            List<String> cells = new ArrayList<>(before);
            cells.add(Integer.toString(block + 1));
            cells.addAll(RunCells.peaks(found.peaks(), block));
            cells.addAll(after);
            rows.add(cells);
        }
        return rows;
    }

    /** A row per peak over a threshold. {@code found} has a list of channels for each run. */
    public static void overThreshold(Writer out, List<ArchivedRun> runs, List<List<OverThreshold.Found>> found)
            throws IOException {
        CsvWriter csv = OutputFile.csv(out);
        csv.writeRecord(
                RunCells.headings(axesOf(runs), "channel", "unit", "threshold", "time [s]", "peak", "status", "file"));
        for (int index = 0; index < runs.size(); index++) {
            ArchivedRun run = runs.get(index);
            for (OverThreshold.Found channel : found.get(index)) {
                for (OverThreshold.Peak peak : channel.peaks()) {
                    List<String> cells = new ArrayList<>(identify(index + 1, run));
                    cells.addAll(List.of(
                            SpreadsheetText.guard(channel.channel().name()),
                            SpreadsheetText.guard(channel.channel().unit())));
                    DoubleStream.of(channel.threshold(), peak.time(), peak.value())
                            .mapToObj(Decimals::format)
                            .forEach(cells::add);
                    cells.addAll(List.of(RunField.statusOf(run.found().failed()), name(run)));
                    csv.writeRecord(cells);
                }
            }
        }
        csv.flush();
    }

    private static List<String> identify(int number, ArchivedRun run) {
        return RunCells.of(
                number, run.wind(), Double.isNaN(run.turbulence()) ? List.of() : List.of(run.turbulence()), run.seed());
    }

    /** All runs have a turbulence, or none. */
    private static List<String> axesOf(List<ArchivedRun> runs) {
        return Double.isNaN(runs.get(0).turbulence()) ? List.of() : List.of(RunField.TURBULENCE.heading());
    }

    private static String name(ArchivedRun run) {
        return SpreadsheetText.guard(run.file().toString());
    }
}
