package org.asis.report.page;

import java.util.List;
import java.util.Locale;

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
        /** One that is as wide as the page, and has no notes. */
        public static Table of(String title, String alignment, List<String> header, List<List<String>> rows) {
            return new Table(title, Layout.WIDE, alignment, header, rows, List.of());
        }

        /** A column's class in the style sheet. */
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
