package org.asis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.campaign.Setup;
import org.asis.input.Decimals;
import org.asis.model.Design;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.Peaks;
import org.asis.simulator.RunField;
import org.asis.simulator.RunResult;
import org.asis.simulator.Simulator;

/** Exports a campaign's runs as a peaks CSV, which is itself a replay database and reads back exactly. */
public final class PeaksCsv {
    /** The file's name in an output folder. */
    public static final String FILE_NAME = "peaks.csv";

    private PeaksCsv() {}

    /** Writes the runs of a design. {@code runs} gives them in its order, with the given columns. */
    public static void write(
            Path folder,
            Setup setup,
            List<PeakColumn> columns,
            Design design,
            Iterator<RunResult> runs,
            RunCells conditions)
            throws IOException {
        Simulator simulator = setup.simulator();
        List<RunField> fields = Arrays.stream(RunField.values())
                .filter(field -> field != RunField.TURBULENCE || conditions.hasTurbulence())
                .toList();
        OutputFile.writeCsv(folder.resolve(FILE_NAME), csv -> {
            csv.writeRecord(Stream.concat(
                            fields.stream().map(RunField::heading),
                            columns.stream()
                                    .map(column ->
                                            conditions.beside(column.heading()).toCell()))
                    .toList());
            for (int index = 0; index < design.runs(); index++) {
                RunResult run = runs.next();
                // A failed run keeps all its rows, so that the file still tells how many blocks a run has.
                for (int block = 0; block < simulator.blocksPerRun(); block++) {
                    csv.writeRecord(row(
                            setup.campaign(),
                            fields,
                            design,
                            run,
                            conditions.turbulence().applyAsDouble(run.id()),
                            block));
                }
            }
        });
    }

    private static List<String> row(
            Campaign campaign, List<RunField> fields, Design design, RunResult run, double turbulence, int block) {
        int index = run.id() - 1;
        List<String> cells = new ArrayList<>();
        for (RunField field : fields) {
            cells.add(
                    switch (field) {
                        case RUN -> Integer.toString(run.id());
                        case WIND -> Decimals.format(run.wind());
                        case TURBULENCE -> Decimals.format(turbulence);
                        case SEED -> Long.toString(run.seed());
                        case BLOCK -> Integer.toString(block + 1);
                        case ITERATION -> Integer.toString(design.iterationOf(index));
                        case STATUS -> RunField.statusOf(run.failed());
                        case WEIGHT -> Decimals.format(design.weightOf(index));
                        case BIN_PROBABILITY ->
                            Decimals.format(
                                    design.strata().get(design.stratumOf(index)).probability());
                        case CAMPAIGN_RUNS -> Integer.toString(design.runs());
                        case RUN_DURATION -> Decimals.format(campaign.run().duration());
                    });
        }
        for (Peaks peaks : run.peaks()) {
            cells.add(block < peaks.values().length ? Decimals.format(peaks.values()[block]) : "");
        }
        return cells;
    }
}
