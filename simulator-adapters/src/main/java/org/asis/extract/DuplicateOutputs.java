package org.asis.extract;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.input.Decimals;
import org.asis.input.Sha256;
import org.asis.peaks.Peaks;

/** Finds the outputs of an archive that repeat another, as those in a backup folder do, or runs whose seed had no effect. */
public final class DuplicateOutputs {
    private DuplicateOutputs() {}

    /** A warning if finished runs share their wind and all peaks of the wanted channels, which are the first so many. */
    public static Optional<Finding> among(List<ArchivedRun> runs, int channels) {
        Map<String, Path> originals = new HashMap<>();
        List<String> copies = new ArrayList<>();
        for (ArchivedRun run : runs) {
            if (!run.found().failed() && varies(run.found().peaks(), channels)) {
                Path original = originals.putIfAbsent(fingerprint(run, channels), run.file());
                if (original != null) {
                    copies.add(FindingType.DUPLICATE_RUNS__OUTPUTS.phrase(
                            "copy", apart(run.file(), original), apart(original, run.file())));
                }
            }
        }
        return copies.isEmpty()
                ? Optional.empty()
                : Optional.of(FindingType.DUPLICATE_RUNS__OUTPUTS.of(copies.size(), copies));
    }

    /** An idle channel is the same in different runs. */
    private static boolean varies(List<Peaks> peaks, int channels) {
        return IntStream.range(0, channels)
                .anyMatch(channel -> !Arrays.equals(
                        peaks.get(2 * channel).values(),
                        peaks.get(2 * channel + 1).values()));
    }

    private static String fingerprint(ArchivedRun run, int channels) {
        Sha256 hash = new Sha256().add(Decimals.format(run.wind()));
        run.found().peaks().stream().limit(2L * channels).forEach(peaks -> hash.add(Arrays.toString(peaks.values())));
        return hash.hex();
    }

    /** A path without the folders that another shares. */
    private static Path apart(Path file, Path other) {
        int shared = 0;
        while (shared < Math.min(file.getNameCount(), other.getNameCount()) - 1
                && file.getName(shared).equals(other.getName(shared))) {
            shared++;
        }
        return file.subpath(shared, file.getNameCount());
    }
}
