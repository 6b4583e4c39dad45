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

/** The trimmed cells of the row just parsed. One buffer serves every row, so that numbers cost no allocation. */
final class Row extends AbstractBaseCsvCallbackHandler<Row> {
    /** What follows the '#' of a spreadsheet's error value, such as #N/A or #DIV/0!. */
    private static final Pattern ERROR_VALUE = Pattern.compile("(N/A|NV|[A-Z/0]+[!?])\\s*([,;\t|].*)?");

    private char[] chars = new char[256];
    private int[] ends = new int[16];
    private int size;

    /** Parses {@code text} into one row object, which each step of the reader overwrites. */
    static CsvReader<Row> reader(Reader text, char delimiter) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .commentStrategy(CommentStrategy.READ)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(new Row(), text);
    }

    @Override
    protected void handleBegin(long startingLineNumber) {
        size = 0;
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
        int start = start(size);
        if (start + to - from > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (start + to - from));
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        System.arraycopy(buffer, from, chars, start, to - from);
        ends[size++] = start + to - from;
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
        return this;
    }

    long line() {
        return getStartingLineNumber();
    }

    int size() {
        return size;
    }

    /** Whether every cell from {@code first} on is empty. */
    boolean isEmptyFrom(int first) {
        return first >= size || start(first) == ends[size - 1];
    }

    boolean isEmpty(int cell) {
        return start(cell) == ends[cell];
    }

    String text(int cell) {
        return new String(chars, start(cell), ends[cell] - start(cell));
    }

    List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    double number(int cell, char decimalMark) {
        return Decimals.parse(chars, start(cell), ends[cell], decimalMark);
    }

    double key(int cell) {
        int from = start(cell);
        int length = ends[cell] - from;
        boolean isCount = length == 1 || (length > 1 && length < 16 && chars[from] != '0');
        long count = 0;
        for (int i = from; isCount && i < ends[cell]; i++) {
            isCount = chars[i] >= '0' && chars[i] <= '9';
            count = 10 * count + chars[i] - '0';
        }
        return isCount ? (double) count : -1 - (double) (hash(cell) >>> 12);
    }

    /** FNV-1a, with a last round that carries the low bits up: only the high ones fit into a double. */
    private long hash(int cell) {
        long hash = 0xcbf29ce484222325L;
        for (int i = start(cell); i < ends[cell]; i++) {
            hash = (hash ^ chars[i]) * 0x100000001b3L;
        }
        return hash * 0x9e3779b97f4a7c15L;
    }

    private int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c == '\u00A0' || c == '\uFEFF' || c == '\u200B';
    }
}
