package org.asis.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asis.input.Decimals;
import org.asis.input.Heading;
import org.asis.input.InputException;
import org.asis.input.Limit;
import org.asis.input.Lines;
import org.asis.input.TextFiles;

/**
 * How a table was saved, worked out from its start.
 *
 * @param delimiter what parts the cells
 * @param decimalMark a point or a comma
 * @param headings the columns, with units from the header or from a units row below it
 * @param linesAbove how many lines precede the data
 */
record TableLayout(char delimiter, char decimalMark, List<Heading> headings, int linesAbove) {
    private static final int MAX_TITLE_LINES = 100;
    private static final int SAMPLE_ROWS = 200;
    private static final Pattern MARKED = Pattern.compile("[-+\u2212]?\\d*+([.,])\\d++([eEdD][-+]?\\d++)?");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern HUNDREDS = Pattern.compile("[-+\u2212]?[1-9]\\d\\d");

    /**
     * Finds the header, which is the first line of two or more cells that passes the test. A comment is the header only
     * if no other line is, as in the files that NumPy writes.
     */
    static Optional<TableLayout> detect(Path file, Predicate<List<Heading>> isHeader) {
        List<String> lines = Lines.head(file, MAX_TITLE_LINES + SAMPLE_ROWS);
        for (String ignoredPrefix : List.of("^", "^#")) {
            for (int line = 0; line < Math.min(lines.size(), MAX_TITLE_LINES); line++) {
                for (char delimiter : new char[] {',', ';', '\t', '|'}) {
                    List<Heading> headings = cells(lines.get(line).replaceFirst(ignoredPrefix, ""), delimiter).stream()
                            .map(Heading::ofColumn)
                            .toList();
                    if (headings.size() > 1 && isHeader.test(headings)) {
                        Limit.COLUMNS.require(file + ", header", headings.size());
                        return Optional.of(below(file, lines, line + 1, delimiter, headings));
                    }
                }
            }
        }
        return Optional.empty();
    }

    static InputException noHeader(Path file, String keyColumn, String otherwise) {
        String start = TextFiles.head(file, 200).strip();
        if (start.matches("(?s)(\\[\\s*)?\\{.*")
                || String.valueOf(file.getFileName()).matches("(?i).*\\.(json|ya?ml)")) {
            return new InputException(
                    file.toString(),
                    "this is JSON or YAML, from which asis reads no table",
                    "save its table as CSV or .xlsx");
        }
        return new InputException(
                file + ", line 1",
                Lines.head(file, 1).isEmpty()
                        ? "the file is empty"
                        : "no header row has a column named '" + keyColumn + "'",
                "start the table with a row that names its columns, '" + keyColumn
                        + "' among them, parted by commas, semicolons or tabs" + otherwise);
    }

    private static TableLayout below(Path file, List<String> lines, int first, char delimiter, List<Heading> named) {
        List<List<String>> rows = lines.subList(first, Math.min(lines.size(), first + SAMPLE_ROWS)).stream()
                .map(line -> cells(line, delimiter))
                .toList();
        List<Heading> headings = new ArrayList<>(named);
        boolean hasUnitsRow = !rows.isEmpty() && isUnitsRow(rows.get(0));
        // A spreadsheet merges the cells of one name above its statistics.
        for (int i = 1; hasUnitsRow && i < Math.min(headings.size(), rows.get(0).size()); i++) {
            if (headings.get(i).name().isEmpty() && Statistic.isName(rows.get(0).get(i))) {
                headings.set(i, new Heading(headings.get(i - 1).name(), ""));
            }
        }
        while (headings.get(headings.size() - 1).name().isEmpty()) {
            headings.remove(headings.size() - 1);
        }
        for (int i = 0; hasUnitsRow && i < Math.min(headings.size(), rows.get(0).size()); i++) {
            Heading cell = Heading.parse(rows.get(0).get(i));
            if (headings.get(i).unit().isEmpty()) {
                String unit = cell.name().isEmpty() ? cell.unit() : rows.get(0).get(i);
                headings.set(i, new Heading(headings.get(i).name(), unit));
            }
        }
        return new TableLayout(
                delimiter, decimalMarkOf(file, rows, first, delimiter), headings, first + (hasUnitsRow ? 1 : 0));
    }

    private static boolean isUnitsRow(List<String> cells) {
        return cells.stream().noneMatch(cell -> Double.isFinite(Decimals.parse(cell.replace(',', '.'))))
                && cells.stream().noneMatch(cell -> cell.equalsIgnoreCase("nan") || cell.startsWith("#"));
    }

    private static List<String> cells(String line, char delimiter) {
        try (CsvReader<Row> reader = new Row().reader(new StringReader(line), delimiter, 0)) {
            Iterator<Row> rows = reader.iterator();
            return rows.hasNext() ? rows.next().texts() : List.of();
        } catch (CsvParseException e) {
            // Quotes that do not fit this delimiter: the line belongs to another layout, or is a title.
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Takes the mark from the first number in which it cannot be a thousands separator. Failing that, it takes the one
     * that goes with the delimiter. It refuses to guess if the other occurs, or a column mixes the likes of 987 and 1,020.
     */
    private static char decimalMarkOf(Path file, List<List<String>> rows, int linesAbove, char delimiter) {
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
