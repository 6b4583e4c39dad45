package org.asis.input.table;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asis.input.InputException;

/** Tells a table's decimal mark from its first rows, and refuses to guess where it may be a thousands separator. */
final class DecimalMark {
    private static final Pattern MARKED = Pattern.compile("[-+\u2212]?\\d*+([.,])\\d++([eEdD][-+]?\\d++)?");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern HUNDREDS = Pattern.compile("[-+\u2212]?[1-9]\\d\\d");

    private DecimalMark() {}

    /**
     * Takes the mark from the first number in which it cannot be a thousands separator. Failing that, it takes the one
     * that goes with the delimiter, unless the other occurs, or a column mixes the likes of 987 and 1,020.
     */
    static char detect(Path file, List<List<String>> rows, int linesAbove, char delimiter) {
        char usual = delimiter == ';' ? ',' : '.';
        InputException doubt = null;
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String cell = rows.get(row).get(column);
                Matcher number = MARKED.matcher(cell);
                if (!number.matches()) {
                    continue;
                }
                char mark = number.group(1).charAt(0);
                if (!LIKE_THOUSANDS.matcher(cell).matches()) {
                    return mark;
                }
                if (doubt == null && (mark != usual || hasHundreds(rows, column))) {
                    doubt = new InputException(
                            file + ", line " + (linesAbove + row + 1),
                            "in '" + cell + "', '" + mark + "' may be a decimal mark or a thousands separator",
                            "save the table with commas between cells, decimal points and no thousands separators");
                }
            }
        }
        if (doubt != null) {
            throw doubt;
        }
        return usual;
    }

    private static boolean hasHundreds(List<List<String>> rows, int column) {
        return rows.stream()
                .anyMatch(row ->
                        column < row.size() && HUNDREDS.matcher(row.get(column)).matches());
    }
}
