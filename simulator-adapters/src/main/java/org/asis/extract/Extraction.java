package org.asis.extract;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.asis.input.InputException;
import org.asis.peaks.OutputChannel;
import org.asis.peaks.Window;
import org.asis.series.Series;

/**
 * What to take from a time series.
 *
 * @param window the part that counts, and its blocks
 * @param channels the channels whose faults are errors
 * @param keepOthers whether to take every other channel too
 * @param timed whether to keep the instants of the wanted channels' peaks
 * @param windChannel the channel to average, if any; an empty name takes the usual one if the file has it
 */
public record Extraction(
        Window window, List<OutputChannel> channels, boolean keepOthers, boolean timed, Optional<String> windChannel) {
    /** Reads a file's block peaks, or throws {@link InputException}. */
    public FilePeaks read(Path file) {
        return read(file, fault -> fault);
    }

    /** Likewise, but {@code wrongChannel} chooses what to throw where the file is sound and lacks what is wanted. */
    public FilePeaks read(Path file, Function<InputException, RuntimeException> wrongChannel) {
        try (Series series = Series.open(file)) {
            ColumnSelection selection = choose(() -> new ColumnSelection(file, series, this), wrongChannel);
            BlockExtremes extremes = new BlockExtremes(selection, timed);
            BlockReader reader = new BlockReader(file, series, selection, window);
            reader.run(extremes);
            return choose(() -> new PeakCollector(this, series, selection, reader, extremes).peaks(), wrongChannel);
        }
    }

    private static <T> T choose(Supplier<T> choice, Function<InputException, RuntimeException> wrongChannel) {
        try {
            return choice.get();
        } catch (InputException e) {
            throw wrongChannel.apply(e);
        }
    }
}
