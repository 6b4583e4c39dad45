package org.asis.control.status;

import java.util.OptionalDouble;
import org.asis.campaign.Allocation;
import org.asis.campaign.Campaign;
import org.asis.loop.CampaignLoop;
import org.asis.stage.climb.ClimbStage;
import org.asis.stage.stratified.StratifiedStage;
import org.jspecify.annotations.Nullable;

/**
 * The runs that a campaign has yet to finish, and its budget.
 *
 * @param ordinary its ordinary runs to come
 * @param shortRuns those of its climbs
 * @param budget all the runs of both kinds that it may make, past ones included
 * @param shortInFlight the short runs of the batches that are open
 */
record RunsLeft(int ordinary, int shortRuns, int budget, int shortInFlight) {
    /** For a loop that will need so many ordinary runs in all, and has so many planned runs with no result. */
    static RunsLeft of(CampaignLoop loop, int ordinaryNeeded, int unfinished) {
        StratifiedStage first = loop.ordinary();
        ClimbStage climb = loop.climb();
        int shortInFlight = (int) climb.mostRunsInFlight().orElseThrow();
        int shortUnfinished = Math.min(unfinished, shortInFlight);
        int shortUnplanned = climb.runsUnplanned();
        int shortBudget = loop.runsPlanned() - first.runsPlanned() + shortUnplanned;
        int unplanned = Math.min(first.runsUnplanned(), Math.max(0, ordinaryNeeded - first.runsPlanned()));
        // A climb does not get what the ordinary runs leave of their budget.
        int ordinaryBudget = shortBudget > 0 && first.status() != null
                ? first.runsPlanned()
                : loop.setup().campaign().stop().maxRuns();
        return new RunsLeft(
                unfinished - shortUnfinished + unplanned,
                shortUnfinished + shortUnplanned,
                ordinaryBudget + shortBudget,
                shortInFlight);
    }

    int total() {
        return ordinary + shortRuns;
    }

    /**
     * The time that they take, given the mean time of a run of each kind. They go out in waves, of the slots or of the runs that may
     * be in flight. Until a short run has been timed, it is taken to cost its share of an ordinary run's simulated time.
     */
    @Nullable
    Double seconds(Campaign campaign, int slots, OptionalDouble ordinaryMean, OptionalDouble shortMean) {
        if (ordinaryMean.isEmpty() || slots == 0) {
            return null;
        }
        Allocation allocation = campaign.allocation();
        double atOnce = Math.min(slots, (double) allocation.batch() * allocation.iterationsInFlight(slots));
        double seconds = Math.ceil(ordinary / atOnce) * ordinaryMean.getAsDouble();
        if (shortRuns > 0) {
            double share = campaign.climb().shortRun().end() / campaign.run().end();
            double shortAtOnce = shortInFlight == 0 ? slots : Math.min(slots, shortInFlight);
            seconds += Math.ceil(shortRuns / shortAtOnce) * shortMean.orElse(share * ordinaryMean.getAsDouble());
        }
        return Math.ceil(seconds);
    }
}
