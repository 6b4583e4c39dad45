package org.asis.cli;

import org.asis.input.InputException;

/** Checks flags that count something. */
final class Counts {
    /** The most slots that one process offers. */
    static final int MAX_SLOTS = 10_000;

    private Counts() {}

    static int require(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(
                    flag + " " + value, "this is out of range", "give a whole number from " + least + " to " + most);
        }
        return value;
    }
}
