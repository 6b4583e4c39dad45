package org.asis.cli.option;

import java.util.function.DoublePredicate;
import org.asis.input.Decimals;
import org.asis.input.InputException;

/** Checks flags that count or measure something. */
public final class FlagValues {
    /** The most slots that one process offers. */
    public static final int MAX_SLOTS = 10_000;

    private FlagValues() {}

    /** A finite number that passes a test, which {@code expected} puts in words. */
    public static double number(String flag, String text, DoublePredicate test, String expected) {
        double value = Decimals.parse(text.strip());
        if (Double.isNaN(value) || !test.test(value)) {
            throw new InputException(
                    flag + " " + text, "this does not fit here", "give " + expected + ", with a decimal point");
        }
        return value;
    }

    public static int require(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(
                    flag + " " + value, "this is out of range", "give a whole number from " + least + " to " + most);
        }
        return value;
    }
}
