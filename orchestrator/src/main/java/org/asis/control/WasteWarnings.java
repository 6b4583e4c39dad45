package org.asis.control;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.asis.allocate.Baseline;
import org.asis.campaign.Campaign;
import org.asis.simulator.program.ProgramSpec;
import org.asis.slurm.SlurmSettings;

/** Warns of settings that waste a cluster. That depends on the slots, so it is no part of the result. */
public final class WasteWarnings {
    private final Consumer<String> log;
    private final Optional<SlurmSettings> slurm;
    private final Set<String> told = new HashSet<>();
    private int warnedAt;

    WasteWarnings(Optional<SlurmSettings> slurm, Consumer<String> log) {
        this.slurm = slurm;
        this.log = log;
    }

    /** The warnings for so many slots. New ones are logged, but only once the slots have doubled since the last. */
    List<String> check(Campaign campaign, int slots) {
        List<String> warnings = of(campaign, slurm, slots);
        for (String warning : slots == warnedAt || slots >= 2 * warnedAt ? warnings : List.<String>of()) {
            if (told.add(warning)) {
                log.accept("warning: " + warning);
                warnedAt = slots;
            }
        }
        return warnings;
    }

    /** The warnings for a campaign that has so many slots. */
    public static List<String> of(Campaign campaign, Optional<SlurmSettings> slurm, int slots) {
        Campaign.Allocation allocation = campaign.allocation();
        int budget = campaign.stop().maxRuns();
        long inFlight = allocation.lookAhead().isPresent()
                ? Math.min(
                        budget,
                        (long) allocation.batch() * allocation.lookAhead().getAsInt())
                : budget;
        List<String> warnings = new ArrayList<>();
        if (2 * inFlight < slots) {
            warnings.add("Only " + inFlight + " runs can be in flight, so most of the " + slots + " slots stay idle. "
                    + (inFlight == budget
                            ? "The budget has no use for so many."
                            : "Set allocation.lookAhead to auto, or to "
                                    + (slots + allocation.batch() - 1) / allocation.batch() + " or more."));
        }
        long blind = allocation.lookAhead().isEmpty() ? slots : inFlight - allocation.batch();
        if (2 * blind > budget && !(allocation.allocator() instanceof Baseline)) {
            warnings.add(
                    "Most of the budget of " + budget
                            + " runs is planned before any has finished, so the allocation can hardly adapt. A smaller allocation.lookAhead takes longer, and places the runs better.");
        }
        if (slurm.isPresent()
                && campaign.simulator() instanceof ProgramSpec programs
                && programs.longestTimeLimit() >= 60.0 * slurm.get().minutes()) {
            warnings.add(
                    "simulator.timeLimit is not below engine.time, so a run that hangs would use up jobs and then stop the campaign. With a limit of a few times a run's length, it counts as failed.");
        }
        return warnings;
    }
}
