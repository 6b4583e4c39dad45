package org.asis.control;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.asis.campaign.Iteration;
import org.asis.campaign.file.CampaignFile;
import org.asis.input.InputException;

/** Refuses to go on with settings under which new runs would be unlike the stored ones. */
final class ResumeCheck {
    private static final String TYPE = "simulator.type";

    private ResumeCheck() {}

    static void requireSameIdentity(
            CampaignFile file, Path folder, Map<String, String> stored, Map<String, String> given) {
        // Another type of simulator differs in every other respect too, and is the change to name.
        Set<String> keys = new LinkedHashSet<>(List.of(TYPE));
        keys.addAll(new TreeSet<>(stored.keySet()));
        for (String key : keys) {
            if (!Objects.equals(stored.get(key), given.get(key))) {
                throw new InputException(
                        file.placeOf(key),
                        "the runs in " + folder + " were made with " + key + " = " + stored.get(key)
                                + ", and cannot be mixed with runs of " + given.get(key),
                        "restore " + key + " to go on with that campaign, or choose another --out to start a new one");
            }
        }
    }

    static void requireBudget(CampaignFile file, Path folder, List<Iteration> stored, int maxRuns) {
        int planned =
                stored.stream().mapToInt(iteration -> iteration.plan().size()).sum();
        if (planned > maxRuns) {
            throw new InputException(
                    file.placeOf("stop.maxRuns"),
                    "the campaign in " + folder + " has already planned " + planned + " runs, more than the budget of "
                            + maxRuns,
                    "raise stop.maxRuns to at least " + planned + ", or choose another --out to start a new campaign");
        }
    }
}
