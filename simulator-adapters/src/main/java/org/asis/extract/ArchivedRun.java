package org.asis.extract;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.asis.input.Decimals;
import org.asis.input.InputException;
import org.asis.input.Wording;
import org.asis.peaks.OutputChannel;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.Window;
import org.jspecify.annotations.Nullable;

/**
 * One output of an archive.
 *
 * @param file where it is
 * @param wind its mean wind speed in m/s, or NaN if that is unknown
 * @param turbulence the standard deviation of that, or NaN if it is unknown or was not asked for
 * @param seed its seed, or NaN likewise
 * @param found its peaks
 */
public record ArchivedRun(Path file, double wind, double turbulence, double seed, FilePeaks found) {
    private record Attempt(
            @Nullable ArchivedRun run, @Nullable InputException fault) {}

    /** Reads files on every core. The wind is the pattern's if it has one, or else the mean of the named or usual
     * channel. The turbulence, if asked for, is likewise the pattern's or else that channel's standard deviation. */
    public static List<ArchivedRun> readAll(
            List<Path> files,
            Window window,
            List<OutputChannel> channels,
            boolean keepOthers,
            String windChannel,
            Optional<NamePattern> names,
            boolean turbulence) {
        Extraction extraction = new Extraction(
                window,
                channels,
                keepOthers,
                false,
                NamePattern.givesAll(names, turbulence) ? Optional.empty() : Optional.of(windChannel));
        List<Attempt> attempts = files.parallelStream()
                .map(file -> attempt(file, extraction, names, turbulence))
                .toList();
        int[] faulty = IntStream.range(0, files.size())
                .filter(index -> attempts.get(index).fault() != null)
                .toArray();
        if (faulty.length > 0) {
            InputException first =
                    Objects.requireNonNull(attempts.get(faulty[0]).fault());
            List<Path> others =
                    Arrays.stream(faulty).skip(1).mapToObj(files::get).toList();
            throw others.isEmpty()
                    ? first
                    : first.withNote(others.size() + " more file(s) are refused too: " + Wording.few(others));
        }
        List<ArchivedRun> runs = attempts.stream()
                .map(attempt -> Objects.requireNonNull(attempt.run()))
                .toList();
        runs.forEach(
                run -> run.requireUnitsOf(runs.get(0), extraction.channels().size()));
        return runs;
    }

    private static Attempt attempt(Path file, Extraction extraction, Optional<NamePattern> names, boolean turbulence) {
        try {
            FilePeaks found = extraction.read(file);
            // The sum behind a mean has rounding noise, which would put a steady 12 m/s below an edge at 12.
            double wind = fromName(file, names, "wind").orElse(Math.rint(1e4 * found.wind()) / 1e4);
            if (wind < 0) {
                throw new InputException(
                        file.toString(),
                        "the wind channel averages " + Decimals.format(wind) + " m/s",
                        "name the channel of the wind speed, or take it from the files' names");
            }
            return new Attempt(
                    new ArchivedRun(
                            file,
                            wind,
                            turbulence ? turbulenceOf(file, names, wind, found) : Double.NaN,
                            fromName(file, names, "seed").orElse(Double.NaN),
                            found),
                    null);
        } catch (InputException fault) {
            return new Attempt(null, fault);
        }
    }

    /** A name has an intensity in percent, or as a fraction if it is below 1. */
    private static double turbulenceOf(Path file, Optional<NamePattern> names, double wind, FilePeaks found) {
        double turbulence = fromName(file, names, "turbulence")
                .or(() -> fromName(file, names, "intensity")
                        .map(intensity -> wind * (intensity < 1 ? intensity : intensity / 100)))
                .orElse(found.turbulence());
        return Math.rint(1e6 * turbulence) / 1e6;
    }

    private static Optional<Double> fromName(Path file, Optional<NamePattern> names, String field) {
        return names.filter(pattern -> pattern.has(field)).map(pattern -> pattern.read(file, field));
    }

    private void requireUnitsOf(ArchivedRun first, int channels) {
        for (int column = 0; column < 2 * channels; column += 2) {
            PeakColumn own = found.peaks().get(column).column();
            PeakColumn other = first.found.peaks().get(column).column();
            if (!own.hasUnitOf(other)) {
                throw new InputException(
                        file + ", header",
                        "'" + own.channel() + "' is in '" + own.unit() + "' here, and in '" + other.unit() + "' in "
                                + first.file,
                        "convert the files to one unit, or read them apart");
            }
        }
    }

    /** Refuses a run whose wind is unknown. */
    public void requireWind(String fix) {
        if (Double.isNaN(wind)) {
            throw new InputException(file.toString(), "its wind speed is unknown", fix);
        }
    }

    /** Refuses a run whose turbulence is unknown. */
    public void requireTurbulence(String fix) {
        if (Double.isNaN(turbulence)) {
            throw new InputException(file.toString(), "its turbulence is unknown", fix);
        }
    }

    /** The file's name and why it is not a finished run. */
    public String failure() {
        return file.getFileName() + " (" + found.detail().reason() + ")";
    }
}
