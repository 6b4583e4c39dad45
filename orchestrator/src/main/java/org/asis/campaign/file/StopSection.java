package org.asis.campaign.file;

import java.util.List;
import java.util.OptionalDouble;
import org.asis.campaign.Campaign;
import org.asis.campaign.ChannelSettings;
import org.asis.campaign.Estimation;
import org.asis.campaign.Stopping;
import org.asis.campaign.yaml.Setting;

/** Reads the {@code stop} key. */
final class StopSection {
    private StopSection() {}

    static Stopping stop(Setting stop, Estimation estimate, List<ChannelSettings> channels) {
        int maxRuns = stop.section("maxRuns", "cov").get("maxRuns").whole(1, 2_000_000_000);
        Setting cov = stop.get("cov");
        if (!cov.isPresent()) {
            return new Stopping(maxRuns, OptionalDouble.empty());
        }
        if (estimate.targets().isEmpty()
                && channels.stream().allMatch(channel -> channel.loads().isEmpty())) {
            throw cov.fault(
                    "nothing is estimated, so there is no precision to stop on",
                    "ask for estimate.returnPeriods, estimate.poe or estimate.loads, or remove stop.cov");
        }
        return new Stopping(maxRuns, OptionalDouble.of(cov.fraction()));
    }

    static void requireBudgetForInitialRuns(Campaign campaign, Setting maxRuns) {
        int initial = campaign.allocation().keys().initial();
        long needed = (long) initial * campaign.strata().size();
        if (campaign.stop().maxRuns() < needed && !campaign.grid().dividesBins()) {
            throw maxRuns.fault(
                    "a budget of " + campaign.stop().maxRuns() + " runs is below the " + needed + " initial runs ("
                            + initial + " in each of " + campaign.strata().size() + " bins)",
                    "raise stop.maxRuns to at least " + needed + ", or lower allocation.initial");
        }
    }
}
