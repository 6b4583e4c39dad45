package org.asis.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.asis.allocate.Baseline;
import org.asis.campaign.Campaign;

/** Warns of settings that waste a cluster. It depends on the slots, so it is no part of the result. */
public final class IdleWarning {
    private final Consumer<String> log;
    private int warnedAt;

    IdleWarning(Consumer<String> log) {
        this.log = log;
    }

    /** The warning for so many slots, if any. It is logged again each time that they have doubled. */
    List<String> check(Campaign campaign, int slots) {
        List<String> warnings = of(campaign, slots);
        if (!warnings.isEmpty() && slots >= 2 * warnedAt) {
            warnings.forEach(warning -> log.accept("warning: " + warning));
            warnedAt = slots;
        }
        warnedAt = warnings.isEmpty() ? 0 : warnedAt;
        return warnings;
    }

    /** The warnings for a campaign that has so many slots. */
    public static List<String> of(Campaign campaign, int slots) {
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
        return warnings;
    }
}
