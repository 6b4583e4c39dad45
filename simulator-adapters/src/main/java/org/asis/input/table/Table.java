package org.asis.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.asis.input.Bytes;
import org.asis.input.Heading;
import org.asis.input.InputException;
import org.asis.input.Limit;
import org.asis.input.TextFiles;
import org.jspecify.annotations.Nullable;

/** A cursor over the data rows of a user's table, whatever its encoding, delimiter and decimal mark. */
public final class Table implements AutoCloseable {
    private static final String WIND = "wind";

    private final Path file;
    private final TableLayout layout;
    private Closeable source;
    /** The quick reader, which the general one relieves at the first line that is not plain. */
    private @Nullable PlainRows plain;

    private Iterator<Row> rows = Collections.emptyIterator();
    private Row row = new Row();

    /** The quick reader takes threads, so it is not for tables that are read side by side. */
    private Table(Path file, TableLayout layout, boolean quick) {
        this.file = file;
        this.layout = layout;
        InputStream bytes = quick
                ? InputException.reading(file, () -> TextFiles.openBytes(file)).orElse(null)
                : null;
        if (bytes == null) {
            this.source = readGenerally(new Row(), 0, 0);
        } else {
            this.plain = InputException.reading(file, () -> new PlainRows(bytes, layout));
            this.source = plain;
        }
    }

    /** Starts the general reader below so many lines of data, of so many characters. */
    private Closeable readGenerally(Row into, long lines, long chars) {
        BufferedReader text = InputException.reading(file, () -> TextFiles.open(file));
        for (int i = 0; i < layout.linesAbove(); i++) {
            InputException.reading(file, text::readLine);
        }
        InputException.reading(file, () -> text.skip(chars));
        CsvReader<Row> reader = into.reader(text, layout.delimiter(), lines);
        rows = reader.iterator();
        return reader;
    }

    /** Opens the table whose header has a column named {@code keyColumn}, in any letter case. */
    public static Table open(Path file, String keyColumn) {
        return open(file, keyColumn, new Renames(Map.of()));
    }

    /** Likewise with renamed columns, of which {@code keyColumn} may be one. */
    public static Table open(Path file, String keyColumn, Renames renames) {
        String key = renames.original(keyColumn);
        TableLayout layout = TableLayout.detect(
                        file, header -> header.stream().anyMatch(h -> h.name().equalsIgnoreCase(key)))
                .orElseThrow(
                        () -> TableLayout.noHeader(file, key, "; simulator.columns maps a database's other names"));
        List<Heading> renamed = renames.apply(file, layout.headings());
        return new Table(
                file, new TableLayout(layout.delimiter(), layout.decimalMark(), renamed, layout.linesAbove()), true);
    }

    /** Describes a file in which no line names a column. */
    public static InputException noHeader(Path file, String column, String otherwise) {
        return TableLayout.noHeader(file, column, otherwise);
    }

    /** Opens the table whose header is the first line that passes a test, if any does. */
    public static Optional<Table> find(Path file, Predicate<List<Heading>> isHeader) {
        return TableLayout.detect(file, isHeader).map(layout -> new Table(file, layout, false));
    }

    public List<Heading> headings() {
        return layout.headings();
    }

    /** Returns the index of the one column of that name, in any letter case, or -1. */
    public int column(String name) {
        int[] found = IntStream.range(0, headings().size())
                .filter(i -> headings().get(i).name().equalsIgnoreCase(name))
                .toArray();
        if (found.length > 1) {
            throw new InputException(
                    file + ", header",
                    "columns " + (found[0] + 1) + " and " + (found[1] + 1) + " are both named '" + name + "'",
                    "rename or remove one of them; what follows a name in brackets or parentheses is read as its unit");
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** Returns the index of the {@code wind} column, and refuses a unit there that is plainly not m/s. */
    public int windColumn() {
        int column = column(WIND);
        headings().get(column).requireMetresPerSecond(file);
        return column;
    }

    /** A guess at the number of rows, which is right for most tables. It takes a quick pass over the file. */
    public int likelyRows() {
        long lines = InputException.reading(file, () -> Bytes.countLines(file)) - layout.linesAbove();
        // So that empty lines ask for no more memory than cells would.
        long room = InputException.reading(file, () -> Files.size(file))
                / (2L * headings().size());
        return (int) Math.min(Math.min(lines, room), Limit.TABLE_ROWS.most());
    }

    /** Moves to the next data row, past empty rows and comment lines. */
    public boolean next() {
        if (!advance()) {
            return false;
        }
        requireAllCells();
        return true;
    }

    /** As {@link #next}, but a last row with too few cells, as a program that is killed leaves it, ends the table. */
    public boolean nextUnlessCutOff() {
        if (!advance()) {
            return false;
        }
        try {
            requireAllCells();
            return true;
        } catch (InputException fault) {
            if (row.size() >= headings().size() || advance()) {
                throw fault;
            }
            return false;
        }
    }

    private boolean advance() {
        try {
            while (nextRow()) {
                Limit.TABLE_ROWS.require(file, row.line());
                if (!row.isEmptyFrom(0)) {
                    return true;
                }
            }
            return false;
        } catch (UncheckedIOException e) {
            throw InputException.unreadable(file, Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw new InputException(
                    file + ", near line " + line(),
                    "a quoted cell is not closed properly, or a line has no end",
                    "mend the quotes there");
        }
    }

    private boolean nextRow() {
        if (plain != null) {
            Row next = plain.next();
            if (next != null) {
                row = next;
                return true;
            }
            leave(plain);
        }
        if (!rows.hasNext()) {
            return false;
        }
        row = rows.next();
        return true;
    }

    private void leave(PlainRows ended) {
        plain = null;
        if (!ended.wereAll()) {
            close();
            Row general = new Row();
            source = readGenerally(general, ended.lines(), ended.length());
            // Below the first row, a fault in the quotes is placed at the row that is being parsed.
            row = row.line() == 0 ? row : general;
        }
    }

    private void requireAllCells() {
        int expected = headings().size();
        if (row.size() == 1 && row.text(0).startsWith("#")) {
            throw fault(0, "the row starts with an error value: " + row.text(0), "mend that cell, or remove the row");
        }
        if (row.size() < expected || !row.isEmptyFrom(expected)) {
            throw new InputException(
                    file + ", line " + line(),
                    "the row has " + row.size() + " cells and the header has " + expected,
                    "give the row one cell per column, or remove it; look for a cut-off line or a decimal comma");
        }
    }

    /** The current row's line in the file, from 1. */
    public int line() {
        return (int) (layout.linesAbove() + row.line());
    }

    public boolean isEmpty(int column) {
        return row.isEmpty(column);
    }

    public String text(int column) {
        return row.text(column);
    }

    /** A number that stands for the cell's text: a plain count as itself, and any other text as a negative hash. */
    public double key(int column) {
        return row.key(column);
    }

    /** The cell's finite number, or NaN if it holds anything else. */
    public double numberOrNaN(int column) {
        return row.number(column, layout.decimalMark());
    }

    /** The cell's finite number; anything else is refused. */
    public double number(int column) {
        double value = numberOrNaN(column);
        if (Double.isNaN(value)) {
            throw notANumber(column, "or remove the row");
        }
        return value;
    }

    /** Returns a value read from this column of the current row, and refuses it if it is negative. */
    public double atLeastZero(int column, double value) {
        if (value < 0) {
            throw fault(column, "'" + text(column) + "' is negative", "write a value of 0 or more");
        }
        return value;
    }

    /** Describes a cell of the current row that should hold a number, and what else the user can do than write one. */
    public InputException notANumber(int column, String otherwise) {
        return fault(
                column,
                isEmpty(column) ? "the cell is empty" : "'" + text(column) + "' is not a finite number",
                "write a number such as 1234" + layout.decimalMark() + "5, with no unit or thousands separator, "
                        + otherwise);
    }

    /** Describes a fault in a cell of the current row. */
    public InputException fault(int column, String problem, String fix) {
        return new InputException(
                file + ", line " + line() + ", column " + headings().get(column).name(), problem, fix);
    }

    @Override
    public void close() {
        InputException.closing(file, source);
    }
}
