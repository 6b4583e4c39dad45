package org.asis.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.asis.campaign.Purpose;
import org.asis.campaign.file.CampaignFile;
import org.asis.extract.Extraction;
import org.asis.input.InputException;
import org.asis.peaks.OutputChannel;
import org.asis.peaks.Peaks;
import org.asis.peaks.Window;
import org.asis.series.Series;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.PeaksDatabase;
import org.asis.simulator.replay.ReplaySpec;

/** Jazzer's target. Whatever a file holds, a reader returns finite peaks or throws the error for bad input. */
public final class Readers {
    private static Path folder;
    private static Path file;
    private static String reader;

    private Readers() {}

    /** Takes the reader's name, and the folder that {@link FuzzIT} has prepared. */
    public static void fuzzerInitialize(String[] arguments) {
        reader = arguments[0];
        folder = Path.of(arguments[1]);
        file = folder.resolve("input");
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Files.write(file, bytes);
        try {
            switch (reader) {
                case "series" -> series(bytes.length % 2 == 0 ? Window.WHOLE_FILE : new Window(1, 4, 2));
                case "table" -> table();
                case "campaign" -> CampaignFile.read(file, List.of()).open(Purpose.STUDY);
                default ->
                    CampaignFile.read(folder.resolve("deck.yaml"), List.of()).open(Purpose.STUDY);
            }
        } catch (InputException refusal) {
            if (!refusal.getMessage().contains("Fix: ")) {
                throw new AssertionError("a refusal without a fix", refusal);
            }
        }
    }

    private static void series(Window window) {
        List<OutputChannel> first;
        try (Series series = Series.open(file)) {
            first = series.channels().stream()
                    .limit(1)
                    .map(channel -> OutputChannel.plain(channel.name()))
                    .toList();
        }
        requireFinite(new Extraction(window, first, true, true, Optional.of(""))
                .read(file)
                .peaks());
    }

    private static void table() {
        PeaksDatabase database = new ReplaySpec(file.toString(), false, List.of(), 0, null, null, null, null)
                .open(ChannelChoice.ALL)
                .recordedRuns()
                .orElseThrow()
                .database();
        for (int run = 0; run < database.runs(); run++) {
            requireFinite(database.result(run, run, 0).peaks());
        }
    }

    private static void requireFinite(List<Peaks> columns) {
        if (!columns.stream().allMatch(peaks -> Arrays.stream(peaks.values()).allMatch(Double::isFinite))) {
            throw new AssertionError("a peak that is not finite");
        }
    }
}
