package org.asis.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading, {@code NAME} or {@code NAME [unit]}.
 *
 * @param name the name, as written
 * @param unit the unit, or empty
 */
public record Heading(String name, String unit) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?)\\s*(?:\\[([^\\[]*)]|\\(([^(]*)\\))", Pattern.DOTALL);

    /** Splits a header cell. The unit may stand in brackets or in parentheses. */
    static Heading parse(String cell) {
        String text = SpreadsheetText.unguard(cell);
        Matcher matcher = WITH_UNIT.matcher(text);
        if (!matcher.matches()) {
            return new Heading(text, "");
        }
        return new Heading(matcher.group(1), (matcher.group(2) != null ? matcher.group(2) : matcher.group(3)).strip());
    }

    /** Returns the header cell that reads back as this heading. */
    public String toCell() {
        boolean endsLikeUnit = name.endsWith("]") || name.endsWith(")");
        return SpreadsheetText.guard(unit.isEmpty() && !endsLikeUnit ? name : name + " [" + unit + "]");
    }
}
