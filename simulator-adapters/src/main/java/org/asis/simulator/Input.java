package org.asis.simulator;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Something that a simulator reads, in the form in which a controller sends it to its workers. Immutable. */
public interface Input {
    long size();

    /** Some of its bytes, which must lie within it. */
    byte[] read(long offset, int length);

    /** Whether a run may start it as a program. */
    default boolean executable() {
        return false;
    }

    /** All its bytes, which must not be modified. */
    default byte[] bytes() {
        return read(0, Math.toIntExact(size()));
    }

    /** A file's content. The array is not copied. */
    static Input of(byte[] content, boolean executable) {
        return new Input() {
            @Override
            public long size() {
                return content.length;
            }

            @Override
            public byte[] read(long offset, int length) {
                return Arrays.copyOfRange(content, (int) offset, (int) offset + length);
            }

            @Override
            public boolean executable() {
                return executable;
            }

            @Override
            public byte[] bytes() {
                return content;
            }
        };
    }

    /** Numbers as big-endian doubles. The array is not copied. */
    static Input of(double[] numbers) {
        return new Input() {
            @Override
            public long size() {
                return (long) Double.BYTES * numbers.length;
            }

            @Override
            public byte[] read(long offset, int length) {
                int skip = (int) (offset % Double.BYTES);
                int count = (skip + length + Double.BYTES - 1) / Double.BYTES;
                ByteBuffer whole = ByteBuffer.allocate(Double.BYTES * count);
                whole.asDoubleBuffer().put(numbers, (int) (offset / Double.BYTES), count);
                return Arrays.copyOfRange(whole.array(), skip, skip + length);
            }
        };
    }

    /** Reads what {@link #of(double[])} made. */
    default double[] numbers() {
        double[] numbers = new double[Math.toIntExact(size() / Double.BYTES)];
        ByteBuffer.wrap(bytes()).asDoubleBuffer().get(numbers);
        return numbers;
    }

    /** Rows of any text, a row to a line, with the cells URL-encoded between blanks. */
    static Input ofRows(List<List<String>> rows) {
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> URLEncoder.encode(cell, StandardCharsets.UTF_8))
                        .collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining());
        return of(text.getBytes(StandardCharsets.UTF_8), false);
    }

    /** Reads what {@link #ofRows} made. */
    default List<List<String>> rows() {
        return new String(bytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .map(cell -> URLDecoder.decode(cell, StandardCharsets.UTF_8))
                        .toList())
                .toList();
    }
}
