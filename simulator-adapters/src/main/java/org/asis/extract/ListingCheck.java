package org.asis.extract;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.input.InputException;
import org.asis.input.Wording;
import org.asis.peaks.OutputChannel;
import org.asis.peaks.Window;

/**
 * Keeps {@code asis peaks} from passing an unfinished run off as a finished one.
 *
 * @param runs the files that were read
 * @param window the part of each that counts
 */
public record ListingCheck(List<ArchivedRun> runs, Window window) {
    /** Lengths that differ by less, as a share, are the same but for a time step. */
    private static final double SAME_LENGTH = 0.01;

    /** Refuses failed runs unless they are to be kept, and returns warnings. */
    public List<Finding> check(List<OutputChannel> wanted, boolean keepFailed) {
        List<ArchivedRun> failed =
                runs.stream().filter(run -> run.found().failed()).toList();
        String failures = Wording.few(failed.stream().map(ArchivedRun::failure).toList());
        if (!failed.isEmpty() && !keepFailed) {
            throw new InputException(
                    failed.get(0).file().toString(),
                    failed.size() + " file(s) are not finished runs: " + failures,
                    "check --transient and --duration; to list aborted runs as failed, with the peaks they reached, add --keep-failed");
        }
        List<Finding> warnings = new ArrayList<>();
        if (!failed.isEmpty()) {
            warnings.add(FindingType.UNFINISHED_OUTPUTS__LISTED.of(failed.size(), failures));
        }
        DuplicateOutputs.among(runs, wanted.size()).ifPresent(warnings::add);
        double longest =
                runs.stream().mapToDouble(run -> run.found().seconds()).max().orElse(0);
        name(
                run -> run.found().seconds() < (1 - SAME_LENGTH) * longest,
                files -> FindingType.SHORT_OUTPUTS.of(files.size(), files),
                warnings);
        name(
                run -> run.found().surplus() > SAME_LENGTH * Math.min(window.block(), window.duration()),
                files -> FindingType.LONG_OUTPUTS__LISTED.of(files.size(), files),
                warnings);
        for (int channel = 0; channel < wanted.size(); channel++) {
            int column = 2 * channel;
            String name = wanted.get(channel).name();
            name(
                    run -> !run.found().peaks().get(column).column().channel().equalsIgnoreCase(name),
                    files -> FindingType.CUT_NAME__LISTED.of(files.size(), name, files),
                    warnings);
        }
        return warnings;
    }

    private void name(Predicate<ArchivedRun> test, Function<List<Path>, Finding> finding, List<Finding> warnings) {
        List<Path> files =
                runs.stream().filter(test).map(run -> run.file().getFileName()).toList();
        if (!files.isEmpty()) {
            warnings.add(finding.apply(files));
        }
    }
}
