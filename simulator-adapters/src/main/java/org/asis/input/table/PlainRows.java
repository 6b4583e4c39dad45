package org.asis.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.asis.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table down to its first line that is not {@linkplain PlainBlock plain}. Other threads split a few blocks
 * ahead of the rows that are handed out. It never fails: it stops above whatever is odd, and leaves that to the general reader.
 */
final class PlainRows implements Closeable {
    /** With the thread that takes the rows, that is at most four, since a login node allows each user few. */
    private static final int HELPERS =
            Math.max(1, Math.min(3, Runtime.getRuntime().availableProcessors() - 1));

    private static final int BLOCKS_AHEAD = 8;

    private final InputStream text;
    private final TableLayout layout;
    private final ExecutorService helpers = Executors.newFixedThreadPool(HELPERS);
    private final Deque<CompletableFuture<PlainBlock>> ahead = new ArrayDeque<>();

    /** The start of a line, at the end of the text that was read last. */
    private byte[] rest = {};

    private boolean reading = true;
    private boolean readToTheEnd;

    private PlainBlock block;
    private Row row;
    private int inBlock;
    private long lines;
    private long lengthAbove;

    /** {@code text} stands at the start of the file, and supports marks. */
    PlainRows(InputStream text, TableLayout layout) throws IOException {
        this.text = text;
        this.layout = layout;
        for (int line = 0; line < layout.linesAbove(); line++) {
            skipLine(text);
        }
        this.block = new PlainBlock(layout);
        fill(block);
        this.row = new Row(block.split());
    }

    private static void skipLine(InputStream text) throws IOException {
        int last = 0;
        while (last >= 0 && last != '\n' && last != '\r') {
            last = text.read();
        }
        text.mark(1);
        if (last == '\r' && text.read() != '\n') {
            text.reset();
        }
    }

    /** The next row, which the one after overwrites, or null if there is no plain one. Empty lines are no rows. */
    @Nullable
    Row next() {
        while (inBlock < block.lines() || nextBlock()) {
            int first = block.firstCell(inBlock);
            row.moveTo(first, block.firstCell(++inBlock) - first, ++lines);
            if (row.size() > 0) {
                return row;
            }
        }
        return null;
    }

    private boolean nextBlock() {
        if (block.plainLength() < block.length || (!reading && ahead.isEmpty())) {
            return false;
        }
        lengthAbove += block.length;
        for (PlainBlock free = block; reading; free = new PlainBlock(layout)) {
            fill(free);
            ahead.add(CompletableFuture.supplyAsync(free::split, helpers));
            if (ahead.size() > BLOCKS_AHEAD) {
                break;
            }
        }
        block = ahead.remove().join();
        row = new Row(block);
        inBlock = 0;
        return block.lines() > 0;
    }

    /** Reads whole lines into a block. It gets none if they are too long or cannot be read, and the reading ends. */
    private void fill(PlainBlock into) {
        byte[] bytes = into.bytes;
        int length = rest.length;
        System.arraycopy(rest, 0, bytes, 0, length);
        try {
            length += text.readNBytes(bytes, length, bytes.length - length);
            readToTheEnd = length < bytes.length;
        } catch (IOException | InputException e) {
            // The general reader meets the same fault, but only after any in the rows above it.
            length = 0;
        }
        if (readToTheEnd) {
            bytes[length++] = '\n';
        }
        int end = length;
        while (end > 0 && bytes[end - 1] != '\n') {
            end--;
        }
        into.length = end;
        rest = Arrays.copyOfRange(bytes, end, length);
        reading = !readToTheEnd && end > 0;
    }

    /** Once {@link #next} has no more: whether the table has none either. */
    boolean wereAll() {
        return readToTheEnd && ahead.isEmpty() && block.plainLength() == block.length;
    }

    /** Likewise the number of plain lines. */
    long lines() {
        return lines;
    }

    /** Likewise their length. */
    long length() {
        return lengthAbove + block.plainLength();
    }

    @Override
    public void close() throws IOException {
        helpers.shutdownNow();
        text.close();
    }
}
