package org.asis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.asis.input.Decimals;
import org.asis.model.Design;
import org.asis.simulator.Peaks;
import org.asis.simulator.RunResult;
import org.asis.simulator.Simulator;
import org.asis.simulator.replay.RunField;

/** Exports a campaign's runs as a peaks CSV, which is itself a replay database and reads back exactly. */
public final class PeaksCsv {
    /** The file's name in an output folder. */
    public static final String FILE_NAME = "peaks.csv";

    private PeaksCsv() {}

    /** Writes the runs of a design. {@code runs} gives them in its order, with the simulator's columns. */
    public static void write(Path folder, Simulator simulator, Design design, Iterator<RunResult> runs)
            throws IOException {
        OutputFile.writeCsv(folder.resolve(FILE_NAME), csv -> {
            csv.writeRecord(Stream.concat(
                            Arrays.stream(RunField.values()).map(RunField::heading),
                            simulator.columns().stream()
                                    .map(column -> column.heading().toCell()))
                    .toList());
            for (int index = 0; index < design.runs(); index++) {
                RunResult run = runs.next();
                // A failed run keeps all its rows, so that the file still tells how many blocks a run has.
                for (int block = 0; block < simulator.blocksPerRun(); block++) {
                    csv.writeRecord(row(design, index, run, block));
                }
            }
        });
    }

    private static List<String> row(Design design, int index, RunResult run, int block) {
        List<String> cells = new ArrayList<>();
        for (RunField field : RunField.values()) {
            cells.add(
                    switch (field) {
                        case RUN -> Integer.toString(run.id());
                        case WIND -> Decimals.format(run.wind());
                        case SEED -> Long.toString(run.seed());
                        case BLOCK -> Integer.toString(block + 1);
                        case ITERATION -> Integer.toString(design.iterationOf(index));
                        case STATUS -> run.failed() ? "failed" : "ok";
                        case WEIGHT -> Decimals.format(design.weightOf(index));
                        case BIN_PROBABILITY ->
                            Decimals.format(
                                    design.strata().get(design.stratumOf(index)).probability());
                    });
        }
        for (Peaks peaks : run.peaks()) {
            cells.add(block < peaks.values().length ? Decimals.format(peaks.values()[block]) : "");
        }
        return cells;
    }
}
