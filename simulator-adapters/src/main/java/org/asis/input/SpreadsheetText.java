package org.asis.input;

import java.util.regex.Pattern;

/** Keeps users' text from being run as a formula when a spreadsheet opens one of our CSV files. */
public final class SpreadsheetText {
    private static final Pattern FORMULA = Pattern.compile("'*[-=+@\t\r]");

    private SpreadsheetText() {}

    /** Puts an apostrophe before text that a spreadsheet would evaluate. */
    public static String guard(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
