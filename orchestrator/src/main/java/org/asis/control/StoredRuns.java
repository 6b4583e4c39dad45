package org.asis.control;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.asis.campaign.CampaignLoop;
import org.asis.campaign.Iteration;
import org.asis.campaign.Observations;
import org.asis.campaign.Setup;
import org.asis.campaign.Warnings;
import org.asis.campaign.file.CampaignFile;
import org.asis.input.InputException;
import org.asis.store.CampaignStore;

/**
 * The runs of the whole iterations in a campaign's folder. It takes no lock, so the campaign may be running.
 *
 * @param observations the runs
 * @param warnings why estimates from them may not be the campaign's own
 */
public record StoredRuns(Observations observations, List<String> warnings) {
    /** Reads a folder whose runs were made under the same inputs as the setup. */
    public static StoredRuns of(CampaignFile file, Setup setup, Path folder) throws IOException {
        CampaignStore.requireIn(
                folder,
                "--out " + folder,
                "give --out the folder that 'asis run' wrote, or name a table of peaks with --database");
        try (CampaignStore store = CampaignStore.open(folder)) {
            if (store.firstSoundRun() == 0) {
                throw unfinished(folder);
            }
            CampaignLoop loop = replay(file, setup, folder, store);
            if (loop.runsFolded() == 0) {
                throw unfinished(folder);
            }
            List<String> warnings = new ArrayList<>(ofClimate(file, store, folder));
            if (loop.runsFolded() < loop.runsPlanned()) {
                warnings.add(Warnings.unfinished(loop.iterationsFolded()));
            }
            return new StoredRuns(loop.observations(), warnings);
        }
    }

    /** A loop that has all of a store's plans, and the runs of its whole iterations. */
    static CampaignLoop replay(CampaignFile file, Setup setup, Path folder, CampaignStore store) {
        ResumeCheck.requireSameIdentity(file, folder, store.identity(), setup.identity());
        ResumeCheck.requireChannels(file, folder, setup, store);
        CampaignLoop loop = new CampaignLoop(setup, setup.campaign().seed());
        // First, since a running campaign may plan more meanwhile.
        List<Iteration> whole = store.wholeIterations();
        store.iterations().forEach(loop::adopt);
        for (Iteration iteration : whole) {
            loop.fold(store.runs(
                    loop.runsFolded() + 1,
                    loop.runsFolded() + iteration.plan().size(),
                    setup.simulator().columns()));
        }
        return loop;
    }

    /** Another climate is allowed, and a forgotten {@code --set} must not pass for one. */
    static List<String> ofClimate(CampaignFile file, CampaignStore store, Path folder) throws IOException {
        Map<String, String> tables = file.climateHashes();
        Stream<String> edited = Origin.soundIn(folder).stream()
                .flatMap(origin -> origin.tables().entrySet().stream())
                .filter(table -> !table.getValue().equals(tables.getOrDefault(table.getKey(), table.getValue())))
                .map(table -> "other numbers in the file of " + table.getKey());
        return Stream.concat(new StoredSettings(store).unlike(file, "wind", "turbulence"), edited)
                .map(section -> "The campaign ran with " + section + ", so its own estimates may differ from these.")
                .toList();
    }

    private static InputException unfinished(Path folder) {
        return new InputException(
                "--out " + folder,
                "that campaign has not finished an iteration",
                "wait for it, or go on with it first");
    }
}
