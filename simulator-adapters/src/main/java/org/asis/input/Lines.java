package org.asis.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a text file line by line into one buffer, and refuses a line without end. */
public final class Lines implements AutoCloseable {
    private final Path file;
    private final Reader text;
    private char[] buffer = new char[1 << 14];
    private int filled;
    private int from;
    private int to;
    private int next;
    private int number;
    private boolean afterReturn;
    private boolean terminated;

    private Lines(Path file, Reader text) {
        this.file = file;
        this.text = text;
    }

    public static Lines open(Path file) {
        try {
            return new Lines(file, TextFiles.open(file));
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** Moves to the next line, and returns whether there is one. */
    public boolean next() {
        from = next;
        to = next;
        if (afterReturn && (to < filled || fill()) && buffer[to] == '\n') {
            from = ++to;
        }
        do {
            while (to < filled && buffer[to] != '\n' && buffer[to] != '\r') {
                to++;
            }
        } while (to == filled && fill());
        terminated = to < filled;
        afterReturn = terminated && buffer[to] == '\r';
        next = terminated ? to + 1 : to;
        number++;
        return next > from;
    }

    private boolean fill() {
        System.arraycopy(buffer, from, buffer, 0, filled - from);
        filled -= from;
        to -= from;
        from = 0;
        if (filled == buffer.length) {
            Limit.LINE_CHARS.require(file + ", line " + (number + 1), filled + 1L);
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        try {
            int read = text.read(buffer, filled, buffer.length - filled);
            filled += Math.max(0, read);
            return read > 0;
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** The buffer in which the line stands from {@link #from} to {@link #to}, until the next is read. */
    public char[] chars() {
        return buffer;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    private String text() {
        return new String(buffer, from, to - from);
    }

    /** The line's number, from 1. */
    public int number() {
        return number;
    }

    /** Whether a line break follows. Only a file's last line can lack one. */
    public boolean isTerminated() {
        return terminated;
    }

    /** A file's first lines: at most so many, and few where they are very long. */
    public static List<String> head(Path file, int count) {
        List<String> head = new ArrayList<>();
        try (Lines lines = open(file)) {
            long chars = 0;
            while (head.size() < count && chars < 4 * Limit.LINE_CHARS.most() && lines.next()) {
                head.add(lines.text());
                chars += lines.to - lines.from;
            }
        }
        return head;
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }
}
