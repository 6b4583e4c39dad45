package org.asis.simulator.replay;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.asis.input.InputException;
import org.asis.input.Table;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.Peaks;
import org.asis.simulator.RunResult;
import org.jspecify.annotations.Nullable;

/** The runs of a peaks CSV, in the order of their first rows. Immutable. */
public final class PeaksDatabase {
    private final Map<RunField, double[]> fields = new EnumMap<>(RunField.class);
    private final List<PeakColumn> columns;
    private final List<String> channelNames;
    private final double[][] peaks;
    private final int runs;
    private final int blocks;
    private final double[] winds;
    private final double @Nullable [] seeds;
    private final double @Nullable [] statuses;

    private PeaksDatabase(PeakRows rows, RunGrouping grouping) {
        rows.fields().forEach((field, values) -> {
            if (field != RunField.RUN && field != RunField.BLOCK) {
                fields.put(field, grouping.byRun(field, values));
            }
        });
        columns = List.copyOf(rows.peaks().keySet());
        channelNames = rows.channelNames();
        peaks = rows.peaks().values().stream().map(grouping::byBlock).toArray(double[][]::new);
        runs = grouping.runs();
        blocks = grouping.blocks();
        winds = Objects.requireNonNull(fields.get(RunField.WIND));
        seeds = fields.get(RunField.SEED);
        statuses = fields.get(RunField.STATUS);
    }

    /** Reads a peaks CSV, or throws {@link InputException}. */
    public static PeaksDatabase read(Path file, ChannelChoice choice) {
        try (Table table = Table.open(file, RunField.WIND.heading())) {
            PeakRows rows = new PeakRows(table, choice);
            if (rows.size() == 0) {
                throw new InputException(
                        file.toString(),
                        "there are no rows below the header",
                        "add the runs' peaks; lines that start with # are comments");
            }
            return new PeaksDatabase(rows, new RunGrouping(file, rows));
        }
    }

    public int runs() {
        return runs;
    }

    public int blocksPerRun() {
        return blocks;
    }

    /** The columns of peaks that were read. */
    public List<PeakColumn> columns() {
        return columns;
    }

    /** Every channel in the header. */
    public List<String> channelNames() {
        return channelNames;
    }

    public boolean has(RunField field) {
        return fields.containsKey(field);
    }

    /** A run's value of a field, or NaN if the file does not give it. */
    public double get(RunField field, int run) {
        double[] values = fields.get(field);
        return values == null ? Double.NaN : values[run];
    }

    public double wind(int run) {
        return winds[run];
    }

    /** One run as a simulator's result, under the given id, and with the given seed if it has none of its own. */
    public RunResult result(int run, int id, long fallbackSeed) {
        boolean failed = statuses != null && statuses[run] == 1;
        Peaks[] found = new Peaks[peaks.length];
        for (int column = 0; column < peaks.length; column++) {
            double[] values = Arrays.copyOfRange(peaks[column], run * blocks, (run + 1) * blocks);
            found[column] = new Peaks(
                    columns.get(column),
                    failed ? Arrays.stream(values).filter(Double::isFinite).toArray() : values);
        }
        long seed = seeds == null || Double.isNaN(seeds[run]) ? fallbackSeed : (long) seeds[run];
        return new RunResult(id, failed, wind(run), seed, Arrays.asList(found));
    }
}
