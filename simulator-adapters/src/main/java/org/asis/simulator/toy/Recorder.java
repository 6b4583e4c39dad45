package org.asis.simulator.toy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.asis.input.Heading;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.Peaks;
import org.asis.peaks.RunDetail;
import org.asis.peaks.Trace;
import org.asis.peaks.Window;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.jspecify.annotations.Nullable;

/** Takes the block peaks of the campaign's channels from a toy turbine's outputs, and their trace if one is wanted. */
final class Recorder {
    /** The outputs that come before the channels in a trace. */
    private static final int EVENT_OUTPUTS = 3;

    private final List<PeakColumn> columns;
    private final int[][] sources;
    private final Window window;
    private final double[][] peaks;
    private final @Nullable List<double[]> rows;

    /** {@code columns} has each channel's maxima and minima, and {@code sources} its one output or the two of its resultant. */
    Recorder(List<PeakColumn> columns, int[][] sources, Window window, boolean traced) {
        this.columns = columns;
        this.sources = sources;
        this.window = window;
        this.rows = traced ? new ArrayList<>() : null;
        this.peaks = new double[columns.size()][window.blocks()];
        for (int column = 0; column < peaks.length; column++) {
            Arrays.fill(peaks[column], column % 2 == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
    }

    /** Takes the outputs of one step in a block, which is negative in the transient. */
    void record(int block, double[] outputs) {
        if (rows != null) {
            rows.add(outputs.clone());
        }
        for (int channel = 0; block >= 0 && channel < sources.length; channel++) {
            double value = valueOf(channel, outputs);
            if (value > peaks[2 * channel][block]) {
                peaks[2 * channel][block] = value;
            }
            if (value < peaks[2 * channel + 1][block]) {
                peaks[2 * channel + 1][block] = value;
            }
        }
    }

    private double valueOf(int channel, double[] outputs) {
        double first = outputs[sources[channel][0]];
        if (sources[channel].length == 1) {
            return first;
        }
        double second = outputs[sources[channel][1]];
        return Math.sqrt(first * first + second * second);
    }

    RunResult result(RunRequest request) {
        List<Peaks> all = new ArrayList<>(peaks.length);
        for (int column = 0; column < peaks.length; column++) {
            all.add(new Peaks(columns.get(column), peaks[column]));
        }
        return new RunResult(
                request.id(), false, request.wind(), request.seed(), all, rows == null ? null : detail(rows));
    }

    /** Only a short run is traced, so there is one block. */
    private RunDetail detail(List<double[]> steps) {
        double[] times = IntStream.rangeClosed(1, steps.size())
                .mapToDouble(step -> step / (1 / Turbine.STEP))
                .toArray();
        List<Trace.Line> lines = new ArrayList<>();
        for (Heading output : Turbine.OUTPUTS.subList(0, EVENT_OUTPUTS)) {
            int index = lines.size();
            lines.add(new Trace.Line(
                    output.name(),
                    output.unit(),
                    steps.stream().mapToDouble(row -> row[index]).toArray()));
        }
        List<RunDetail.Moment> moments = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            PeakColumn column = columns.get(index);
            int channel = index / 2;
            double[] values =
                    steps.stream().mapToDouble(row -> valueOf(channel, row)).toArray();
            if (!column.minima()) {
                lines.add(new Trace.Line(column.channel(), column.unit(), values));
            }
            double peak = peaks[index][0];
            IntStream.range(0, times.length)
                    .filter(step -> times[step] > window.transientTime() && values[step] == peak)
                    .limit(1)
                    .forEach(step -> moments.add(
                            new RunDetail.Moment(column.channel(), column.minima(), times[step], steps.get(step))));
        }
        return new RunDetail("", ToySpec.outputs(), moments, new Trace(times, lines));
    }
}
