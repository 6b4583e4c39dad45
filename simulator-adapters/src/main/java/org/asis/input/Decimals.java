package org.asis.input;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Strict reading and exact writing of decimal numbers. */
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?");
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** A double holds every whole number of so many digits. */
    public static final int EXACT_DIGITS = 15;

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
    public static double parse(char[] text, int from, int to, char mark) {
        boolean negative = from < to && text[from] == '-';
        long digits = 0;
        int count = 0;
        int beforeMark = -1;
        int end = negative ? from + 1 : from;
        for (; end < to; end++) {
            char c = text[end];
            if (isDigit(c) && count < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == mark && beforeMark < 0) {
                beforeMark = count;
            } else {
                break;
            }
        }
        int power = (beforeMark < 0 ? 0 : beforeMark - count) + (end == to ? 0 : exponent(text, end, to));
        if (count == 0 || Math.abs(power) >= POWERS_OF_TEN.length) {
            return from == to ? Double.NaN : parse(new String(text, from, to - from), mark);
        }
        double value = of(digits, power);
        return negative ? -value : value;
    }

    /** Up to {@link #EXACT_DIGITS} digits times a power of ten from -22 to 22. Both are exact, so the result is correctly rounded. */
    public static double of(long digits, int power) {
        return power < 0 ? (double) digits / POWERS_OF_TEN[-power] : (double) digits * POWERS_OF_TEN[power];
    }

    /** The value of an exponent such as E+04, or a huge one for any other text, which leaves it to the slow way. */
    private static int exponent(char[] text, int from, int to) {
        boolean usual = to - from == 4
                && (text[from] == 'E' || text[from] == 'e')
                && (text[from + 1] == '+' || text[from + 1] == '-')
                && isDigit(text[from + 2])
                && isDigit(text[from + 3]);
        if (!usual) {
            return Short.MAX_VALUE;
        }
        int size = 10 * (text[from + 2] - '0') + text[from + 3] - '0';
        return text[from + 1] == '-' ? -size : size;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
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

    /** To four significant digits, as messages give a load. */
    public static String rounded(double value) {
        return Double.isFinite(value)
                ? format(new BigDecimal(value).round(new MathContext(4)).doubleValue())
                : Double.toString(value);
    }
}
