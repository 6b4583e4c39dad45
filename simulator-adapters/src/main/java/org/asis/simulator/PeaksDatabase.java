package org.asis.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.asis.finding.Finding;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.Peaks;
import org.asis.peaks.RunField;

/**
 * The runs that a replay draws from. Nothing in it is ever modified.
 *
 * @param fields each field's value for every run
 * @param columns the columns of peaks that were read
 * @param peaks each column's peaks, run after run, with NaN for the blocks that a failed run lacks
 * @param channelNames every channel in the header
 * @param files each run's output, relative to the folder, or none if the runs are not from a folder
 * @param warnings what is odd about the database without being wrong
 */
public record PeaksDatabase(
        Map<RunField, double[]> fields,
        List<PeakColumn> columns,
        List<double[]> peaks,
        List<String> channelNames,
        int blocksPerRun,
        List<String> files,
        List<Finding> warnings) {
    public PeaksDatabase(
            Map<RunField, double[]> fields,
            Map<PeakColumn, double[]> peaks,
            List<String> channelNames,
            int blocksPerRun,
            List<String> files,
            List<Finding> warnings) {
        this(
                fields,
                List.copyOf(peaks.keySet()),
                List.copyOf(peaks.values()),
                channelNames,
                blocksPerRun,
                files,
                List.copyOf(warnings));
    }

    /** The wind of each run. */
    public double[] winds() {
        return Objects.requireNonNull(fields.get(RunField.WIND));
    }

    public int runs() {
        return winds().length;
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
        return winds()[run];
    }

    public boolean failed(int run) {
        return get(RunField.STATUS, run) == 1;
    }

    /** One block's peak in a column, or NaN if a failed run did not reach it. */
    public double peak(int column, int run, int block) {
        return peaks.get(column)[run * blocksPerRun + block];
    }

    /** One run as a simulator's result, under the given id, and with the given seed if it has none of its own. */
    public RunResult result(int run, int id, long fallbackSeed) {
        boolean failed = failed(run);
        List<Peaks> found = new ArrayList<>(columns.size());
        for (int column = 0; column < columns.size(); column++) {
            double[] values = Arrays.copyOfRange(peaks.get(column), run * blocksPerRun, (run + 1) * blocksPerRun);
            double[] reached =
                    failed ? Arrays.stream(values).filter(Double::isFinite).toArray() : values;
            found.add(new Peaks(columns.get(column), reached));
        }
        double seed = get(RunField.SEED, run);
        return new RunResult(id, failed, wind(run), Double.isNaN(seed) ? fallbackSeed : (long) seed, found);
    }
}
