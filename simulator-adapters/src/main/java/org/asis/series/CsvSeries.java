package org.asis.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.asis.input.Decimals;
import org.asis.input.Heading;
import org.asis.input.InputException;
import org.asis.input.Table;

/** A table with the time in seconds, then a column per channel. */
final class CsvSeries implements Series {
    private static final Pattern TIME = Pattern.compile("(?i)t|time|t(ime)?[_ ]s(ec(onds)?)?|sec(onds)?");
    private static final Pattern SECONDS = Pattern.compile("(?i)|s|sec|secs|seconds?");
    /** First columns that count rows or runs, and would pass for a time. */
    private static final Pattern COUNTER = Pattern.compile("(?i)|run|wind|seed|block|id|index");

    private final Table table;
    private final int timeColumn;

    private CsvSeries(Table table, int timeColumn) {
        this.table = table;
        this.timeColumn = timeColumn;
    }

    /** Opens a table by its column named for time, or failing that takes its first column for the time. */
    static Optional<Series> open(Path file) {
        return openLabelled(file)
                .or(() -> Table.find(file, CsvSeries::isAllNames).map(table -> of(file, table, 0)));
    }

    static Optional<Series> openLabelled(Path file) {
        return Table.find(file, header -> timeColumn(header) >= 0)
                .map(table -> of(file, table, timeColumn(table.headings())));
    }

    private static Series of(Path file, Table table, int timeColumn) {
        String unit = table.headings().get(timeColumn).unit();
        if (!SECONDS.matcher(unit).matches()) {
            table.close();
            throw new InputException(file + ", header", "the time is in " + unit, "give the time in seconds");
        }
        return new CsvSeries(table, timeColumn);
    }

    /** Time stands first, or second after the nameless index that pandas and R write. */
    private static int timeColumn(List<Heading> header) {
        int column = header.size() > 2 && header.get(0).name().isEmpty() ? 1 : 0;
        return TIME.matcher(header.get(column).name()).matches() ? column : -1;
    }

    private static boolean isAllNames(List<Heading> header) {
        return !COUNTER.matcher(header.get(0).name()).matches()
                && header.stream()
                        .allMatch(cell -> !cell.name().isEmpty()
                                && Double.isNaN(Decimals.parse(cell.name().replace(',', '.'))));
    }

    @Override
    public List<Heading> channels() {
        return table.headings().subList(timeColumn + 1, table.headings().size());
    }

    @Override
    public int read(int[] wanted, double[] times, double[][] values) {
        int count = 0;
        while (count < times.length && table.nextUnlessCutOff()) {
            times[count] = table.number(timeColumn);
            for (int i = 0; i < wanted.length; i++) {
                values[i][count] = table.numberOrNaN(timeColumn + 1 + wanted[i]);
            }
            count++;
        }
        return count;
    }

    @Override
    public void close() {
        table.close();
    }
}
