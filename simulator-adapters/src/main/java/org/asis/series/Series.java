package org.asis.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.asis.input.Heading;
import org.asis.input.InputException;
import org.asis.input.Lines;

/** A time series that is read once from start to end, a few rows at a time. Its faults are {@link InputException}s. */
public interface Series extends AutoCloseable {
    /** The channels after time. Names may repeat. */
    List<Heading> channels();

    /**
     * Reads the next rows, at most as many as {@code times} holds, and returns their number, or 0 at the end. The values
     * of channel {@code wanted[i]} go to {@code values[i]}, with NaN for whatever is not a finite number.
     */
    int read(int[] wanted, double[] times, double[][] values);

    /** Whether a channel's values, read to the end, stand for NaN although they look like numbers. */
    default boolean hidesNaN(int channel) {
        return false;
    }

    /** The first value of a channel that was read as NaN although it is only written wrongly, such as 1,234.5. */
    default Optional<InputException> faultIn(int channel) {
        return Optional.empty();
    }

    @Override
    void close();

    /** Opens a file of any known format, which its content tells and its name does not. */
    static Series open(Path file) {
        return BinaryFile.open(file)
                .or(() -> TextOutput.open(file))
                .or(() -> CsvSeries.open(file))
                .orElseThrow(
                        () -> new InputException(
                                file.toString(),
                                Lines.head(file, 1).isEmpty() ? "the file is empty" : "this is not a time series",
                                "give an OpenFAST .outb or .out file, or a CSV file with a header and the time in seconds first"));
    }

    /** Whether a text file says that it is a time series, by a column that is named for time. */
    static boolean isLabelled(Path file) {
        Optional<Series> series = TextOutput.open(file).or(() -> CsvSeries.openLabelled(file));
        series.ifPresent(Series::close);
        return series.isPresent();
    }
}
