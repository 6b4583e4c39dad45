package org.asis.input.table;

import org.asis.input.Decimals;

/** Whole lines of a table, split into cells as far as they are plain: ASCII, with no quote and no comment. It is used again and again. */
final class PlainBlock {
    static final int BYTES = 1 << 16;

    final byte[] bytes = new byte[BYTES];
    /** The length of the lines, of which the last ends in a line feed. */
    int length;

    /** Each cell's start and end, without its padding. */
    final int[] bounds = new int[2 * BYTES];
    /** Each cell's number if it is as simple as -12.5, or else NaN. */
    final double[] numbers = new double[BYTES];
    /** Whether that number is digits alone, with no 0 before them. */
    final boolean[] counts = new boolean[BYTES];

    /** Each line's first cell, and then the number of cells. An empty line has none. */
    private final int[] firstCells = new int[BYTES + 1];

    private final char delimiter;
    private final char mark;
    private int lines;
    private int plainLength;

    PlainBlock(TableLayout layout) {
        this.delimiter = layout.delimiter();
        this.mark = layout.decimalMark();
    }

    /** Splits the lines above the first that is not plain. */
    PlainBlock split() {
        lines = 0;
        plainLength = 0;
        boolean plain = true;
        while (plain && plainLength < length) {
            plain = splitLine();
        }
        return this;
    }

    private boolean splitLine() {
        int at = plainLength;
        int cell = firstCells[lines];
        if (bytes[at] == '#') {
            return false;
        }
        if (bytes[at] != '\n' && bytes[at] != '\r') {
            at--;
            do {
                at = takeCell(cell++, at + 1);
            } while (bytes[at] == delimiter);
        }
        if (bytes[at] != '\n' && bytes[at] != '\r') {
            return false;
        }
        firstCells[++lines] = cell;
        plainLength = at + (bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1);
        return true;
    }

    /** Returns where the cell ends, or where it stops being plain. */
    private int takeCell(int cell, int from) {
        byte[] text = bytes;
        int first = text[from] == '-' ? from + 1 : from;
        int at = first;
        long digits = 0;
        int c = text[at];
        for (; c >= '0' && c <= '9'; c = text[++at]) {
            digits = 10 * digits + (c - '0');
        }
        int whole = at - first;
        int decimals = 0;
        if (c == mark && c != delimiter) {
            for (c = text[++at]; c >= '0' && c <= '9'; c = text[++at]) {
                digits = 10 * digits + (c - '0');
            }
            decimals = at - first - whole - 1;
        }
        if (!endsCell(c) || whole == 0 || whole + decimals > Decimals.EXACT_DIGITS) {
            return takeText(cell, from);
        }
        double size = Decimals.of(digits, -decimals);
        numbers[cell] = first == from ? size : -size;
        counts[cell] = whole == at - from && (whole == 1 || text[from] != '0');
        bounds[2 * cell] = from;
        bounds[2 * cell + 1] = at;
        return at;
    }

    private int takeText(int cell, int start) {
        int at = start;
        while (!endsCell(bytes[at]) && bytes[at] != '"' && bytes[at] >= 0) {
            at++;
        }
        int from = start;
        int to = at;
        while (from < to && bytes[from] <= ' ') {
            from++;
        }
        while (from < to && bytes[to - 1] <= ' ') {
            to--;
        }
        numbers[cell] = Double.NaN;
        counts[cell] = false;
        bounds[2 * cell] = from;
        bounds[2 * cell + 1] = to;
        return at;
    }

    private boolean endsCell(int c) {
        return c == delimiter || c == '\n' || c == '\r';
    }

    /** The number of plain lines. */
    int lines() {
        return lines;
    }

    /** Their length. */
    int plainLength() {
        return plainLength;
    }

    /** The index of a line's first cell. */
    int firstCell(int line) {
        return firstCells[line];
    }
}
