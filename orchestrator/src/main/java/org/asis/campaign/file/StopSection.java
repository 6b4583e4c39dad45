package org.asis.campaign.file;

import java.util.List;
import java.util.OptionalDouble;
import org.asis.campaign.Campaign;

/** Reads the {@code stop} key. */
final class StopSection {
    private StopSection() {}

    static Campaign.Stop stop(Setting stop, Campaign.Estimate estimate) {
        int maxRuns = stop.section("maxRuns", "cov").get("maxRuns").whole(1, 2_000_000_000);
        Setting cov = stop.get("cov");
        if (!cov.isPresent()) {
            return new Campaign.Stop(maxRuns, OptionalDouble.empty());
        }
        if (estimate.targets().isEmpty() && estimate.loads().stream().allMatch(List::isEmpty)) {
            throw cov.fault(
                    "nothing is estimated, so there is no precision to stop on",
                    "ask for estimate.returnPeriods, estimate.poe or estimate.loads, or remove stop.cov");
        }
        return new Campaign.Stop(maxRuns, OptionalDouble.of(cov.fraction()));
    }

    static void requireBudgetForInitialRuns(Campaign campaign, Setting maxRuns) {
        int initial = campaign.allocation().initial();
        long needed = (long) initial * campaign.bins().size();
        if (campaign.stop().maxRuns() < needed && !campaign.grid().hasTurbulence()) {
            throw maxRuns.fault(
                    "a budget of " + campaign.stop().maxRuns() + " runs is below the " + needed + " initial runs ("
                            + initial + " in each of " + campaign.bins().size() + " bins)",
                    "raise stop.maxRuns to at least " + needed + ", or lower allocation.initial");
        }
    }
}
