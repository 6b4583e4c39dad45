package org.asis.output.csv;

import java.util.ArrayList;
import java.util.List;
import org.asis.input.Decimals;
import org.asis.peaks.Peaks;
import org.asis.peaks.RunField;
import org.jspecify.annotations.Nullable;

/** The cells that a row about a run starts with: its number, its wind, its value on each further axis, and its seed. */
final class RunCells {
    private RunCells() {}

    /** Their headings, and then the given ones. */
    static List<String> headings(List<String> axes, String... more) {
        List<String> headings = new ArrayList<>(List.of(RunField.RUN.heading(), RunField.WIND.heading()));
        headings.addAll(axes);
        headings.add(RunField.SEED.heading());
        headings.addAll(List.of(more));
        return headings;
    }

    /** An unknown wind or seed leaves its cell empty. */
    static List<String> of(int number, double wind, List<Double> axes, double seed) {
        List<String> cells = new ArrayList<>(List.of(Integer.toString(number), number(wind)));
        axes.forEach(value -> cells.add(number(value)));
        cells.add(Double.isNaN(seed) ? "" : Long.toString((long) seed));
        return cells;
    }

    /** A number in full, or an empty cell for none. */
    static String number(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? "" : Decimals.format(value);
    }

    /** One block's peak in each column. A failed run's cells are empty from where it ended. */
    static List<String> peaks(List<Peaks> columns, int block) {
        return columns.stream()
                .map(peaks -> block < peaks.values().length ? Decimals.format(peaks.values()[block]) : "")
                .toList();
    }
}
