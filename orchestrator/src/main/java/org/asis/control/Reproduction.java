package org.asis.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.asis.allocate.Plan;
import org.asis.campaign.Iteration;
import org.asis.campaign.file.CampaignFile;
import org.asis.input.InputException;
import org.asis.store.CampaignStore;

/** Has a campaign follow the plans of another, which depended on that one's cluster and on how it was tuned. */
final class Reproduction {
    private Reproduction() {}

    static void requireOriginal(Path original, Path folder) throws IOException {
        if (!Files.exists(original.resolve(CampaignStore.FILE_NAME))) {
            throw new InputException(
                    "--reproduce " + original,
                    "there is no campaign in this folder",
                    "name the output folder of the campaign to make again");
        }
        if (Files.exists(folder) && Files.isSameFile(original, folder)) {
            throw new InputException(
                    "--reproduce " + original, "this is the output folder itself", "choose a new --out");
        }
    }

    /** Copies the original's plans and tunings, unless the store has them already, and returns the number of plans. */
    static int follow(Path original, CampaignFile file, CampaignStore store, Path folder) {
        try (CampaignStore source = CampaignStore.open(original)) {
            ResumeCheck.requireSameIdentity(file, original, source.identity(), store.identity());
            List<String> wanted =
                    source.iterations().stream().map(Reproduction::describe).toList();
            List<String> own =
                    store.iterations().stream().map(Reproduction::describe).toList();
            if (own.isEmpty()) {
                store.copyPlans(source);
            } else if (!own.stream().limit(wanted.size()).toList().equals(wanted)) {
                throw new InputException(
                        "--reproduce " + original,
                        "the campaign in " + folder + " has other plans",
                        "choose a new --out");
            }
            return wanted.size();
        }
    }

    private static String describe(Iteration iteration) {
        Plan plan = iteration.plan();
        return IntStream.range(0, plan.strata())
                .mapToObj(b -> plan.expectedIn(b) + " " + plan.runsIn(b))
                .toList()
                .toString();
    }
}
