package org.asis.simulator.openfast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a new campaign file needs to know of a deck. */
public final class DeckSurvey {
    private static final int MAX_INPUT_BYTES = 1 << 16;

    private DeckSurvey() {}

    /** Whether a file is an input of TurbSim. */
    public static boolean isTurbSimInput(Path file) {
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) < MAX_INPUT_BYTES
                    && InputText.parse(file, Files.readAllBytes(file)).has("RandSeed1");
        } catch (IOException e) {
            return false;
        }
    }

    /** The channels that the deck's modules list for output. */
    public static List<String> channels(Path fst, Path turbsimInput) {
        return new Deck(fst, turbsimInput, Map.of())
                .texts().values().stream()
                        .flatMap(text -> text.outputs().stream())
                        .distinct()
                        .toList();
    }
}
