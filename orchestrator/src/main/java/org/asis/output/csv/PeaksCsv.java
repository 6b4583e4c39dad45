package org.asis.output.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.campaign.Setup;
import org.asis.input.Decimals;
import org.asis.model.Design;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.RunField;
import org.asis.simulator.RunResult;

/** Exports a campaign's runs as a peaks CSV, which is itself a replay database and reads back exactly. */
final class PeaksCsv {
    private static final int RUNS_PER_READ = 200;

    private PeaksCsv() {}

    static void write(CsvWriter csv, RunFiles files) {
        Setup setup = files.setup();
        Design design = files.observations().design();
        List<PeakColumn> columns = files.store().columns().isEmpty()
                ? setup.simulator().columns()
                : files.store().columns();
        List<String> headings = files.headings();
        Stream.of(
                        RunField.BLOCK,
                        RunField.ITERATION,
                        RunField.STATUS,
                        RunField.WEIGHT,
                        RunField.BIN_PROBABILITY,
                        RunField.CAMPAIGN_RUNS,
                        RunField.RUN_DURATION)
                .forEach(field -> headings.add(field.heading()));
        columns.forEach(column -> headings.add(files.heading(column.heading())));
        csv.writeRecord(headings);
        int index = 0;
        while (index < design.runs()) {
            int[] ids = IntStream.range(index, Math.min(design.runs(), index + RUNS_PER_READ))
                    .map(files::idOf)
                    .toArray();
            for (RunResult run : files.store().runs(ids, columns)) {
                List<String> before = files.cells(run);
                List<String> after = List.of(
                        Integer.toString(design.iterationOf(index)),
                        RunField.statusOf(run.failed()),
                        Decimals.format(design.weightOf(index)),
                        Decimals.format(
                                design.strata().get(design.stratumOf(index)).probability()),
                        Integer.toString(design.runs()),
                        Decimals.format(setup.campaign().run().duration()));
                // A failed run keeps all its rows, so that the file still tells how many blocks a run has.
                for (int block = 0; block < setup.simulator().blocksPerRun(); block++) {
                    List<String> row = new ArrayList<>(before);
                    row.add(Integer.toString(block + 1));
                    row.addAll(after);
                    row.addAll(RunCells.peaks(run.peaks(), block));
                    csv.writeRecord(row);
                }
                index++;
            }
        }
    }
}
