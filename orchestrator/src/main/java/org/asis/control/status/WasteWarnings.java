package org.asis.control.status;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.asis.allocate.Baseline;
import org.asis.campaign.Allocation;
import org.asis.campaign.Campaign;
import org.asis.campaign.Setup;
import org.asis.campaign.SlurmSettings;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.finding.Log;
import org.asis.simulator.Programs;

/** Warns of settings that waste a cluster. That depends on the slots, so it is no part of the result. */
public final class WasteWarnings {
    /** A climb's runs in flight are twice its busy slots, and fill under half of twice as many. */
    private static final int MOST_PER_BUSY_SLOT = 4;

    private final Log log;
    private final Optional<SlurmSettings> slurm;
    private final Set<Finding> told = new HashSet<>();
    private int warnedAt;

    public WasteWarnings(Optional<SlurmSettings> slurm, Log log) {
        this.slurm = slurm;
        this.log = log;
    }

    /** The warnings for so many slots, of which few concern a campaign that is climbing. New ones are logged, but only once the slots have doubled since the last. */
    public List<Finding> check(Setup setup, int slots, boolean climbing) {
        List<Finding> warnings = climbing ? new ArrayList<>() : ofOrdinaryRuns(setup.campaign(), slots);
        long busy = setup.campaign().climb().busySlots();
        if (busy > 0 && slots > MOST_PER_BUSY_SLOT * busy) {
            warnings.add(FindingType.IDLE_SLOTS__CLIMB.of(busy, slots));
        }
        double timeLimit =
                setup.simulator().programs().map(Programs::longestTimeLimit).orElse(0.0);
        if (slurm.isPresent() && timeLimit >= 60.0 * slurm.get().minutes()) {
            warnings.add(FindingType.TIME_LIMIT_TOO_LONG.of());
        }
        for (Finding warning : slots == warnedAt || slots >= 2 * warnedAt ? warnings : List.<Finding>of()) {
            if (told.add(warning)) {
                log.warning(warning.message());
                warnedAt = slots;
            }
        }
        return warnings;
    }

    private static List<Finding> ofOrdinaryRuns(Campaign campaign, int slots) {
        Allocation allocation = campaign.allocation();
        int budget = campaign.stop().maxRuns();
        long inFlight = Math.min(
                budget, (long) allocation.batch() * allocation.lookAhead().orElse(budget));
        List<Finding> warnings = new ArrayList<>();
        // Slots that the ordinary budget has no use for may be there for the climb.
        if (2 * inFlight < slots
                && (inFlight < budget || campaign.climb().channels().isEmpty())) {
            warnings.add(
                    inFlight == budget
                            ? FindingType.IDLE_SLOTS__BUDGET.of(inFlight, slots)
                            : FindingType.IDLE_SLOTS__LOOK_AHEAD.of(
                                    inFlight, slots, (slots + allocation.batch() - 1) / allocation.batch()));
        }
        long blind = allocation.lookAhead().isEmpty() ? slots : inFlight - allocation.batch();
        if (2 * blind > budget && !(allocation.allocator() instanceof Baseline)) {
            warnings.add(FindingType.PLANNED_BLINDLY.of(budget));
        }
        return warnings;
    }
}
