package org.asis.input.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.asis.input.Decimals;
import org.jspecify.annotations.Nullable;

/** The trimmed cells of the row just parsed. One buffer serves every row, so that numbers cost no allocation. */
final class Row {
    /** What follows the '#' of a spreadsheet's error value, such as #N/A or #DIV/0!. */
    private static final Pattern ERROR_VALUE = Pattern.compile("(N/A|NV|[A-Z/0]+[!?])\\s*([,;\t|].*)?");

    private char[] chars = new char[256];

    /** Each cell's start and end among the characters. */
    private int[] bounds;
    /** The block that holds the cells, unless the row holds them itself. */
    private final @Nullable PlainBlock block;
    /** A block has other rows' cells too, and this is the index of the row's own first. */
    private int first;

    private int size;
    private long line;

    Row() {
        this.block = null;
        this.bounds = new int[32];
    }

    /** A row that {@linkplain #moveTo moves} over the lines of a block. */
    Row(PlainBlock block) {
        this.block = block;
        this.bounds = block.bounds;
    }

    /** Parses {@code text} into this row, which each step of the reader overwrites. The lines count on from {@code linesAbove}. */
    CsvReader<Row> reader(Reader text, char delimiter, long linesAbove) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .commentStrategy(CommentStrategy.READ)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(new Filler(linesAbove), text);
    }

    private final class Filler extends AbstractBaseCsvCallbackHandler<Row> {
        private final long linesAbove;

        Filler(long linesAbove) {
            this.linesAbove = linesAbove;
        }

        @Override
        protected void handleBegin(long startingLineNumber) {
            moveTo(0, 0, linesAbove + startingLineNumber);
        }

        @Override
        protected void handleField(int field, char[] buffer, int offset, int length, boolean quoted) {
            int from = offset;
            int to = offset + length;
            while (from < to && isPadding(buffer[from])) {
                from++;
            }
            while (from < to && isPadding(buffer[to - 1])) {
                to--;
            }
            if (to - from >= 2 && buffer[from] == '"' && buffer[to - 1] == '"' && !quoted) {
                // Padding before a quoted cell hides its quotes from the parser.
                from++;
                to--;
            }
            int start = size == 0 ? 0 : end(size - 1);
            if (start + to - from > chars.length) {
                chars = Arrays.copyOf(chars, 2 * (start + to - from));
            }
            if (2 * size == bounds.length) {
                bounds = Arrays.copyOf(bounds, 4 * size);
            }
            System.arraycopy(buffer, from, chars, start, to - from);
            bounds[2 * size] = start;
            bounds[2 * size + 1] = start + to - from;
            size++;
        }

        /** A comment is a row with no cells. An error value only looks like one, and stays a row, to be refused. */
        @Override
        protected void handleComment(char[] buffer, int offset, int length) {
            String text = new String(buffer, offset, length);
            if (ERROR_VALUE.matcher(text).matches()) {
                handleField(0, ("#" + text).toCharArray(), 0, length + 1, false);
            }
        }

        @Override
        protected Row buildRecord() {
            return Row.this;
        }
    }

    void moveTo(int firstCell, int cells, long lineNumber) {
        first = firstCell;
        size = cells;
        line = lineNumber;
    }

    long line() {
        return line;
    }

    int size() {
        return size;
    }

    /** Whether every cell from one on is empty. */
    boolean isEmptyFrom(int from) {
        int cell = from;
        while (cell < size && isEmpty(cell)) {
            cell++;
        }
        return cell >= size;
    }

    boolean isEmpty(int cell) {
        return start(cell) == end(cell);
    }

    String text(int cell) {
        int from = fetch(cell);
        return new String(chars, from, length(cell));
    }

    List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    double number(int cell, char decimalMark) {
        double known = block == null ? Double.NaN : block.numbers[first + cell];
        return Double.isNaN(known) ? parse(cell, decimalMark) : known;
    }

    private double parse(int cell, char decimalMark) {
        int from = fetch(cell);
        return Decimals.parse(chars, from, from + length(cell), decimalMark);
    }

    double key(int cell) {
        if (block != null && block.counts[first + cell]) {
            return block.numbers[first + cell];
        }
        int from = fetch(cell);
        int length = length(cell);
        boolean isCount = length == 1 || (length > 1 && length < 16 && chars[from] != '0');
        long count = 0;
        for (int i = from; isCount && i < from + length; i++) {
            isCount = chars[i] >= '0' && chars[i] <= '9';
            count = 10 * count + chars[i] - '0';
        }
        return isCount ? (double) count : -1 - (double) (hash(from, from + length) >>> 12);
    }

    /** FNV-1a, with a last round that carries the low bits up: only the high ones fit into a double. */
    private long hash(int from, int to) {
        long hash = 0xcbf29ce484222325L;
        for (int i = from; i < to; i++) {
            hash = (hash ^ chars[i]) * 0x100000001b3L;
        }
        return hash * 0x9e3779b97f4a7c15L;
    }

    private int start(int cell) {
        return bounds[2 * (first + cell)];
    }

    private int end(int cell) {
        return bounds[2 * (first + cell) + 1];
    }

    private int length(int cell) {
        return end(cell) - start(cell);
    }

    /** Returns where a cell starts in {@link #chars}. That of a block is first copied there. */
    private int fetch(int cell) {
        if (block == null) {
            return start(cell);
        }
        int from = start(cell);
        int length = length(cell);
        if (length > chars.length) {
            chars = new char[length];
        }
        for (int i = 0; i < length; i++) {
            chars[i] = (char) block.bytes[from + i];
        }
        return 0;
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c == '\u00A0' || c == '\uFEFF' || c == '\u200B';
    }
}
