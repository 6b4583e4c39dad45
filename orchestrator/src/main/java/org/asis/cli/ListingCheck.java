package org.asis.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.asis.extract.ArchivedRun;
import org.asis.extract.Copies;
import org.asis.extract.Wanted;
import org.asis.extract.Window;
import org.asis.input.InputException;
import org.asis.input.Wording;

/**
 * Keeps {@code asis peaks} from passing an unfinished run off as a finished one.
 *
 * @param runs the files that were read
 * @param window the part of each that counts
 */
record ListingCheck(List<ArchivedRun> runs, Window window) {
    /** Lengths that differ by less, as a share, are the same but for a time step. */
    private static final double SAME_LENGTH = 0.01;

    /** Refuses failed runs unless they are to be kept, and returns warnings. */
    List<String> check(List<Wanted> wanted, boolean keepFailed) {
        List<ArchivedRun> failed =
                runs.stream().filter(run -> run.found().failed()).toList();
        String failures = Wording.few(failed.stream().map(ArchivedRun::failure).toList());
        if (!failed.isEmpty() && !keepFailed) {
            throw new InputException(
                    failed.get(0).file().toString(),
                    failed.size() + " file(s) are not finished runs: " + failures,
                    "check --transient and --duration; to list aborted runs as failed, with the peaks they reached, add --keep-failed");
        }
        List<String> warnings = new ArrayList<>();
        if (!failed.isEmpty()) {
            warnings.add(failed.size() + " file(s) are not finished runs, and are marked as failed: " + failures + ".");
        }
        Copies.among(runs, wanted.size()).ifPresent(warnings::add);
        double longest =
                runs.stream().mapToDouble(run -> run.found().seconds()).max().orElse(0);
        name(
                run -> run.found().seconds() < (1 - SAME_LENGTH) * longest,
                "are shorter than the longest, and may be aborted runs (--duration checks that)",
                warnings);
        name(
                run -> run.found().surplus() > SAME_LENGTH * Math.min(window.block(), window.duration()),
                "go on after their last whole block, and that rest is not used",
                warnings);
        for (int channel = 0; channel < wanted.size(); channel++) {
            int column = 2 * channel;
            String name = wanted.get(channel).name();
            name(
                    run -> !run.found().peaks().get(column).column().channel().equalsIgnoreCase(name),
                    "have " + name + " only by its first ten characters",
                    warnings);
        }
        return warnings;
    }

    private void name(Predicate<ArchivedRun> test, String what, List<String> warnings) {
        List<Path> files =
                runs.stream().filter(test).map(run -> run.file().getFileName()).toList();
        if (!files.isEmpty()) {
            warnings.add(files.size() + " file(s) " + what + ": " + Wording.few(files) + ".");
        }
    }
}
