package org.asis.simulator.replay;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.asis.input.InputException;
import org.asis.peaks.RunField;
import org.asis.simulator.Keys;
import org.jspecify.annotations.Nullable;

/** Sorts the rows of a peaks CSV into runs and blocks, in whatever order they stand, and refuses incomplete runs. */
final class RunGrouping {
    private static final long MAX_CELLS = 1L << 30;

    private final Path file;
    private final PeakRows rows;
    private final double @Nullable [] blockNumbers;
    private final int[] runOfRow;
    private final int[] firstRows;
    private final int firstBlock;
    private final int blocks;

    /** Runs that share their wind and seed, as at several yaw errors, are told apart by the table's other labels. */
    static RunGrouping of(Path file, PeakRows rows) {
        try {
            return new RunGrouping(file, rows, List.of());
        } catch (InputException fault) {
            if (rows.labels.keys().isEmpty()) {
                throw fault;
            }
            try {
                return new RunGrouping(file, rows, rows.labels.keys());
            } catch (InputException alsoFault) {
                fault.addSuppressed(alsoFault);
                throw fault;
            }
        }
    }

    private RunGrouping(Path file, PeakRows rows, List<double[]> labels) {
        this.file = file;
        this.rows = rows;
        this.blockNumbers = rows.fields.get(RunField.BLOCK);
        this.runOfRow = new int[rows.size()];
        boolean named = rows.fields.containsKey(RunField.RUN)
                || Arrays.stream(rows.fields.getOrDefault(RunField.SEED, new double[0]))
                        .anyMatch(Double::isFinite);
        this.firstRows = named ? groupByName(labels) : groupByOrder();
        DoubleSummaryStatistics numbers = Arrays.stream(blockNumbers == null ? new double[1] : blockNumbers)
                .summaryStatistics();
        this.firstBlock = (int) numbers.getMin();
        this.blocks = (int) numbers.getMax() - firstBlock + 1;
        if (blocks > 1 || runs() < rows.size()) {
            requireWholeRuns();
            requireDistinctBlocks();
        }
    }

    private int runs() {
        return firstRows.length;
    }

    /** The row in which each run starts. */
    int[] firstRows() {
        return firstRows;
    }

    int blocks() {
        return blocks;
    }

    /** Rearranges a column of peaks to run-major order, with NaN for the blocks that a failed run lacks. */
    double[] byBlock(double[] column) {
        if (runs() == rows.size() && blocks == 1) {
            return column;
        }
        double[] values = new double[runs() * blocks];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < column.length; row++) {
            values[cell(row)] = column[row];
        }
        return values;
    }

    /** Reduces a column that describes runs to one value per run. */
    double[] byRun(RunField field, double[] column) {
        if (runs() == rows.size()) {
            return column;
        }
        double[] values =
                Arrays.stream(firstRows).mapToDouble(row -> column[row]).toArray();
        for (int row = 0; row < column.length; row++) {
            if (Double.compare(values[runOfRow[row]], column[row]) != 0) {
                throw fault(
                        row,
                        "its " + field.heading() + " differs from that on line " + rows.line(firstRows[runOfRow[row]])
                                + ", of the same run",
                        "give every row of a run the same " + field.heading());
            }
        }
        return values;
    }

    /** Rows with the same run, conditions and seed are one run: archives often number their runs anew at each wind. */
    private int[] groupByName(List<double[]> labels) {
        double[][] names = Stream.concat(
                        Stream.of(RunField.RUN, RunField.WIND, RunField.TURBULENCE, RunField.WAVE_HEIGHT, RunField.SEED)
                                .map(rows.fields::get)
                                .filter(Objects::nonNull),
                        labels.stream())
                .toArray(double[][]::new);
        boolean inOrder = isInOrder(names);
        // An open-addressed table of first rows (plus one), since millions of boxed keys would not fit the heap.
        int[] table = new int[inOrder ? 1 : Integer.highestOneBit(rows.size()) * 4];
        int[] firsts = new int[rows.size()];
        int runs = 0;
        for (int row = 0; row < rows.size(); row++) {
            if (row > 0 && sameName(names, row, row - 1)) {
                runOfRow[row] = runOfRow[row - 1];
                continue;
            }
            int slot = inOrder ? 0 : slotOf(table, names, row);
            if (inOrder || table[slot] == 0) {
                table[slot] = row + 1;
                firsts[runs] = row;
                runOfRow[row] = runs++;
            } else {
                runOfRow[row] = runOfRow[table[slot] - 1];
            }
        }
        return runs == firsts.length ? firsts : Arrays.copyOf(firsts, runs);
    }

    /** Whether each run's first name is above the one before, so that no run can come back further down. */
    private boolean isInOrder(double[][] names) {
        int row = 1;
        while (row < rows.size() && (names[0][row] > names[0][row - 1] || sameName(names, row, row - 1))) {
            row++;
        }
        return row == rows.size();
    }

    private static int slotOf(int[] table, double[][] names, int row) {
        long hash = 0;
        for (double[] name : names) {
            hash = Keys.combine(hash, Double.doubleToLongBits(name[row]));
        }
        int slot = (int) hash & (table.length - 1);
        while (table[slot] != 0 && !sameName(names, row, table[slot] - 1)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private static boolean sameName(double[][] names, int row, int other) {
        for (double[] name : names) {
            if (Double.compare(name[row], name[other]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** With nothing to name a run, one starts wherever the block number fails to rise. */
    private int[] groupByOrder() {
        int[] firsts = new int[rows.size()];
        int runs = 0;
        for (int row = 0; row < rows.size(); row++) {
            if (row == 0 || blockNumbers == null || blockNumbers[row] <= blockNumbers[row - 1]) {
                firsts[runs++] = row;
            }
            runOfRow[row] = runs - 1;
        }
        return runs == firsts.length ? firsts : Arrays.copyOf(firsts, runs);
    }

    private void requireWholeRuns() {
        int[] counts = new int[runs()];
        for (int run : runOfRow) {
            counts[run]++;
        }
        double[] failed = rows.fields.get(RunField.STATUS);
        for (int run = 0; run < counts.length; run++) {
            boolean excused = failed != null && failed[firstRows[run]] == 1 && (long) runs() * blocks <= MAX_CELLS;
            if (counts[run] < blocks && !excused) {
                throw fault(
                        firstRows[run],
                        "the run that starts here has " + counts[run] + " of the " + blocks
                                + " blocks that the file numbers " + firstBlock + " to " + (firstBlock + blocks - 1),
                        "give each run a row per block, all with one run, wind and seed; if this run aborted, mark it "
                                + "'failed' in a status column");
            }
        }
    }

    private void requireDistinctBlocks() {
        BitSet seen = new BitSet(runs() * blocks);
        for (int row = 0; row < rows.size(); row++) {
            if (seen.get(cell(row))) {
                String run = "the run that starts on line " + rows.line(firstRows[runOfRow[row]]);
                throw blockNumbers == null
                        ? fault(
                                row,
                                "it repeats " + run,
                                "remove the copy, or add a block column if rows are blocks of a run, or a run column if they are different runs")
                        : fault(
                                row,
                                "it repeats a block of " + run,
                                "remove the copy, or give each run a number of its own");
            }
            seen.set(cell(row));
        }
    }

    private int cell(int row) {
        return runOfRow[row] * blocks + (blockNumbers == null ? 0 : (int) blockNumbers[row] - firstBlock);
    }

    private InputException fault(int row, String problem, String fix) {
        return new InputException(file + ", line " + rows.line(row), problem, fix);
    }
}
