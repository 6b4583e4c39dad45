package org.asis.cli;

import java.util.function.DoublePredicate;
import org.asis.input.Decimals;
import org.asis.input.InputException;

/** Checks flags that count or measure something. */
final class Counts {
    /** The most slots that one process offers. */
    static final int MAX_SLOTS = 10_000;

    private Counts() {}

    /** A finite number that passes a test, which {@code expected} puts in words. */
    static double number(String flag, String text, DoublePredicate test, String expected) {
        double value = Decimals.parse(text.strip());
        if (Double.isNaN(value) || !test.test(value)) {
            throw new InputException(
                    flag + " " + text, "this does not fit here", "give " + expected + ", with a decimal point");
        }
        return value;
    }

    static int require(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(
                    flag + " " + value, "this is out of range", "give a whole number from " + least + " to " + most);
        }
        return value;
    }
}
