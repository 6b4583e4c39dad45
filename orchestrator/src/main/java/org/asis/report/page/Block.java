package org.asis.report.page;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One piece of a section. */
public sealed interface Block
        permits Block.Heading, Block.Text, Block.Warnings, Block.Notes, Block.Table, Block.Code, Plot {
    /** A heading within the section. */
    record Heading(String text) implements Block {}

    /** A paragraph. */
    record Text(String text) implements Block {}

    /** Sentences that must not be missed. */
    record Warnings(List<String> items) implements Block {}

    /** Sentences in smaller print. */
    record Notes(List<String> items) implements Block {}

    /** Text whose lines and spaces matter. */
    record Code(String text) implements Block {}

    /**
     * A table.
     *
     * @param title its caption, or empty
     * @param layout how it sits on the page
     * @param alignment a letter per column: {@code l} for text, {@code r} for numbers, and {@code R} for the numbers that matter most. The last letter also stands for any further columns.
     * @param header its headings, or none
     * @param rows its cells
     * @param notes sentences under it
     */
    record Table(
            String title,
            Layout layout,
            String alignment,
            List<String> header,
            List<List<String>> rows,
            List<String> notes)
            implements Block {
        private static final int SHORT_CELL = 22;

        /** One that is as wide as the page, and has no notes. */
        public static Table of(String title, String alignment, List<String> header, List<List<String>> rows) {
            return new Table(title, Layout.WIDE, alignment, header, rows, List.of());
        }

        /** The same with one more column, whose cells come from their rows' indices. */
        public Table withColumn(String heading, IntFunction<String> cell) {
            return new Table(
                    title,
                    layout,
                    alignment,
                    Stream.concat(header.stream(), Stream.of(heading)).toList(),
                    IntStream.range(0, rows.size())
                            .mapToObj(row -> Stream.concat(rows.get(row).stream(), Stream.of(cell.apply(row)))
                                    .toList())
                            .toList(),
                    notes);
        }

        /** A cell's classes in the style sheet. A short one is not broken, not even at a hyphen. */
        public String styleOf(int column, String cell) {
            return styleOf(column) + (cell.length() <= SHORT_CELL ? " short" : "");
        }

        /** A column's class. */
        public String styleOf(int column) {
            return switch (alignment.charAt(Math.min(column, alignment.length() - 1))) {
                case 'l' -> "text";
                case 'R' -> "number key";
                default -> "number";
            };
        }
    }

    /** How much of the page's width a block takes. */
    enum Layout {
        WIDE,
        HALF;

        /** Its class in the style sheet. */
        public String style() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
