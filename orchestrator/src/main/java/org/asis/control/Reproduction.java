package org.asis.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.asis.campaign.Iteration;
import org.asis.campaign.file.CampaignFile;
import org.asis.input.InputException;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.Peaks;
import org.asis.simulator.RunResult;
import org.asis.store.CampaignStore;

/**
 * Has a campaign follow the plans of another, which depended on that one's cluster and on how it was tuned. It makes the
 * runs of that one's whole iterations, and no others.
 *
 * @param original the other campaign's output folder
 * @param log takes lines of progress
 */
record Reproduction(Path original, Consumer<String> log) {
    void requireOriginal(Path folder) throws IOException {
        CampaignStore.requireIn(original, place(), "name the output folder of the campaign to make again");
        if (Files.exists(folder) && Files.isSameFile(original, folder)) {
            throw fault("this is the output folder itself", "choose a new --out");
        }
    }

    /** Copies the plans unless the store has them, and returns the file with the original's allocation and stop. */
    CampaignFile follow(CampaignFile file, CampaignStore store, Path folder) throws IOException {
        try (CampaignStore source = CampaignStore.open(original)) {
            ResumeCheck.requireSameIdentity(file, original, source.identity(), store.identity());
            List<Iteration> whole = source.wholeIterations();
            List<Iteration> own = store.iterations();
            if (whole.isEmpty()) {
                throw fault("that campaign has not finished an iteration", "go on with it first");
            } else if (own.isEmpty()) {
                store.addPlans(whole, source.tunings());
            } else if (!describe(own).equals(describe(whole))) {
                throw fault("the campaign in " + folder + " has other plans", "choose a new --out");
            }
            log.accept("Reproducing the " + whole.size() + " whole iteration(s) of " + original
                    + ", under its allocation and stop keys.");
            return withSettingsOf(source, file);
        }
    }

    private CampaignFile withSettingsOf(CampaignStore source, CampaignFile file) throws IOException {
        StoredSettings sections = new StoredSettings(source);
        sections.unlike(file, "wind", "turbulence", "channels", "estimate")
                .forEach(section -> log.accept(
                        "warning: The original had " + section + ", so its estimates may differ from these."));
        return sections.withPlanning(file, original.toString());
    }

    /** Says whether the first runs of a store have the original's peaks. */
    void compare(CampaignStore store, int runs, List<PeakColumn> columns) {
        List<Integer> others = new ArrayList<>();
        try (CampaignStore source = CampaignStore.open(original)) {
            Iterator<RunResult> before = source.firstRuns(runs, columns);
            store.firstRuns(runs, columns).forEachRemaining(run -> {
                if (!Arrays.deepEquals(valuesOf(run), valuesOf(before.next()))) {
                    others.add(run.id());
                }
            });
        }
        log.accept(
                others.isEmpty()
                        ? "All " + runs + " runs have exactly the original's peaks."
                        : "warning: " + others.size() + " of " + runs + " runs do not have the original's peaks, run "
                                + others.get(0) + " first. Is this another build of the programs?");
    }

    private static double[][] valuesOf(RunResult run) {
        return run.peaks().stream().map(Peaks::values).toArray(double[][]::new);
    }

    private static List<String> describe(List<Iteration> iterations) {
        return iterations.stream()
                .map(Iteration::plan)
                .flatMap(plan ->
                        IntStream.range(0, plan.strata()).mapToObj(b -> plan.expectedIn(b) + " " + plan.runsIn(b)))
                .toList();
    }

    private InputException fault(String problem, String fix) {
        return new InputException(place(), problem, fix);
    }

    private String place() {
        return "--reproduce " + original;
    }
}
