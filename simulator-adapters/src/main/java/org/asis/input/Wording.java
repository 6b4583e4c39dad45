package org.asis.input;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Wording {
    private static final int MAX_NAMED = 5;

    private Wording() {}

    /** The first few items of a list, and how many more there are. */
    public static String few(List<?> items) {
        return items.stream().limit(MAX_NAMED).map(Object::toString).collect(Collectors.joining(", "))
                + (items.size() > MAX_NAMED ? ", and " + (items.size() - MAX_NAMED) + " more" : "");
    }

    /** A constant as files spell it, such as {@code monte-carlo}. */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
