package org.asis.simulator;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.asis.finding.Finding;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.Peaks;
import org.asis.peaks.RunField;
import org.jspecify.annotations.Nullable;

/** The runs that a replay draws from. Immutable. */
public final class PeaksDatabase {
    private final Map<RunField, double[]> fields = new EnumMap<>(RunField.class);
    private final List<PeakColumn> columns;
    private final List<String> channelNames;
    private final double[][] peaks;
    private final List<Finding> warnings;
    private final int runs;
    private final int blocks;
    private final double[] winds;
    private final double @Nullable [] seeds;
    private final double @Nullable [] statuses;

    /** The fields have a value per run. The peaks go run by run, with NaN for the blocks that a failed run lacks. */
    public PeaksDatabase(
            Map<RunField, double[]> fields,
            Map<PeakColumn, double[]> peaks,
            List<String> channelNames,
            int blocks,
            List<Finding> warnings) {
        this.fields.putAll(fields);
        this.columns = List.copyOf(peaks.keySet());
        this.peaks = peaks.values().toArray(double[][]::new);
        this.channelNames = channelNames;
        this.blocks = blocks;
        this.warnings = List.copyOf(warnings);
        winds = Objects.requireNonNull(fields.get(RunField.WIND));
        runs = winds.length;
        seeds = fields.get(RunField.SEED);
        statuses = fields.get(RunField.STATUS);
    }

    /** Each field's value for every run. Never modified. */
    public Map<RunField, double[]> fields() {
        return fields;
    }

    /** A column's peaks, run after run. Never modified. */
    public double[] peaksOf(int column) {
        return peaks[column];
    }

    /** What is odd about the database without being wrong. */
    public List<Finding> warnings() {
        return warnings;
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

    public boolean failed(int run) {
        return statuses != null && statuses[run] == 1;
    }

    /** One block's peak in a column, or NaN if a failed run did not reach it. */
    public double peak(int column, int run, int block) {
        return peaks[column][run * blocks + block];
    }

    /** One run as a simulator's result, under the given id, and with the given seed if it has none of its own. */
    public RunResult result(int run, int id, long fallbackSeed) {
        boolean failed = failed(run);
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
