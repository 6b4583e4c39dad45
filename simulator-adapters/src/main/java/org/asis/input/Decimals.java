package org.asis.input;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.regex.Pattern;

/** Strict reading and exact writing of decimal numbers. */
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?");
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Decimals() {}

    /** Reads a finite number with a decimal point, or returns NaN if the text is anything else. */
    public static double parse(String text) {
        String plain = text.replace('\u2212', '-');
        if (!DECIMAL.matcher(plain).matches()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** As {@link #parse(String)}, for a range of characters with the given decimal mark. */
    static double parse(char[] text, int from, int to, char mark) {
        boolean negative = from < to && text[from] == '-';
        long digits = 0;
        int count = 0;
        int beforeMark = -1;
        for (int i = negative ? from + 1 : from; i < to; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9' && count < POWERS_OF_TEN.length - 1) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == mark && beforeMark < 0) {
                beforeMark = count;
            } else {
                return parse(new String(text, from, to - from), mark);
            }
        }
        if (count == 0) {
            return Double.NaN;
        }
        // Both operands are exact, so the quotient is correctly rounded.
        double value = beforeMark < 0 ? (double) digits : (double) digits / POWERS_OF_TEN[count - beforeMark];
        return negative ? -value : value;
    }

    private static double parse(String text, char mark) {
        return mark != '.' && text.indexOf('.') >= 0 ? Double.NaN : parse(text.replace(mark, '.'));
    }

    /**
     * Writes the shortest text that reads back exactly, and a whole number without a fraction. Unlike {@link
     * Double#toString}, it is the same in every Java version.
     */
    public static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }
}
