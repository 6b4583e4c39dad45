package org.asis.campaign.draft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asis.input.InputException;
import org.asis.input.Wording;
import org.asis.simulator.openfast.Deck;
import org.asis.system.Folders;

/** Drafts a campaign that runs a deck. */
final class DeckDraft {
    private static final int DEPTH = 3;

    /** OpenFAST names a bending moment by its place, an M and its axis, and y is fore-aft or out of plane. */
    private static final Pattern MOMENT = Pattern.compile("\\w+My\\w*");

    private DeckDraft() {}

    /** The source itself if it is a main file, or the one main file of a folder. A folder with several is an archive. */
    static Optional<Path> mainFile(Path source) {
        List<Path> found = Files.isDirectory(source)
                ? find(source, 1, DeckDraft::isMainFile)
                : Stream.of(source).filter(DeckDraft::isMainFile).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static boolean isMainFile(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".fst");
    }

    static Draft of(Path fst, Draft.Hints hints) {
        Path turbsim = hints.turbsim().orElseGet(() -> turbsimInput(fst));
        List<String> offered = Deck.channels(fst, turbsim);
        return new Draft(
                "{centres: [4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24], width: 2}",
                Draft.TEN_MINUTES,
                hints.choose(fst, offered, MOMENT.asMatchPredicate()),
                offered,
                List.of(
                        "type: openfast",
                        "fst: " + hints.path(fst),
                        "turbsim: " + hints.path(turbsim),
                        "programs: {turbsim: turbsim, openfast: openfast}   # on the PATH, or paths",
                        "# CHECK: your turbine's steady pitch (degrees) and rotor speed (rpm). Without them, every run starts as the deck does.",
                        "# initial:",
                        "#   wind:       [4, 8, 12, 16, 20, 24]",
                        "#   pitch:      [0, 0, 4, 12, 17, 22]",
                        "#   rotorSpeed: [7, 9, 12, 12, 12, 12]",
                        "# set: {turbsim: {IECturbc: B}, fst: {DT: 0.01}, InflowFile: {PropagationDir: 8}}   # any labelled input",
                        "timeLimit: 14400   # seconds that each program may take in a run"),
                Draft.RUNS);
    }

    private static Path turbsimInput(Path fst) {
        Path folder = Objects.requireNonNull(fst.toAbsolutePath().getParent());
        List<Path> found = find(
                folder, DEPTH, file -> file.toString().matches("(?is).*\\.(inp|in|ipt)") && Deck.isTurbSimInput(file));
        if (found.size() != 1) {
            List<Path> names = found.stream().map(folder::relativize).toList();
            throw new InputException(
                    fst.toString(),
                    found.isEmpty()
                            ? "there is no TurbSim input in its folder or below"
                            : "there are several TurbSim inputs: " + Wording.few(names),
                    "name the one to use with --turbsim FILE");
        }
        return found.get(0);
    }

    private static List<Path> find(Path folder, int depth, Predicate<Path> test) {
        return Folders.list(folder).stream()
                .sorted()
                .flatMap(entry -> Files.isDirectory(entry)
                        ? (depth > 1 ? find(entry, depth - 1, test).stream() : Stream.<Path>empty())
                        : Stream.of(entry).filter(test))
                .toList();
    }
}
