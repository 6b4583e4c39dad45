package org.asis.campaign.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.asis.allocate.Allocator;
import org.asis.allocate.AsisAllocator;
import org.asis.allocate.Baseline;
import org.asis.campaign.Campaign;
import org.asis.input.Decimals;

/** Reads the {@code allocation} and {@code stop} keys. */
final class AllocationSection {
    private static final String ASIS = "asis";
    private static final int MAX_BATCH = 1_000_000;

    private AllocationSection() {}

    static Campaign.Allocation allocation(Setting allocation) {
        allocation.section("method", "initial", "batch", "exploration", "topPeaks", "lookAhead");
        double exploration = allocation
                .get("exploration")
                .or("0.25")
                .number(
                        share -> share >= 1e-6 && share <= 1,
                        "a number above 0 and at most 1, since every bin must keep a chance of runs");
        Map<String, Allocator> methods = new LinkedHashMap<>();
        methods.put(ASIS, AsisAllocator.of(exploration));
        for (Baseline baseline : Baseline.values()) {
            methods.put(Campaign.keyword(baseline), baseline);
        }
        String method = allocation.get("method").or(ASIS).choice(methods.keySet());
        int initial = allocation.get("initial").or("6").whole(1, MAX_BATCH);
        int batch = allocation.get("batch").or("20").whole(1, MAX_BATCH);
        int topPeaks = allocation.get("topPeaks").or("5").whole(1, 100_000);
        String description = "method " + method + ", initial " + initial + ", batch " + batch
                + (method.equals(ASIS)
                        ? ", exploration " + Decimals.format(exploration) + ", topPeaks " + topPeaks
                        : "");
        return new Campaign.Allocation(
                description,
                Objects.requireNonNull(methods.get(method)),
                initial,
                batch,
                topPeaks,
                lookAhead(allocation.get("lookAhead").or("1")));
    }

    private static OptionalInt lookAhead(Setting setting) {
        if ("auto".equalsIgnoreCase(setting.scalar())) {
            return OptionalInt.empty();
        }
        return OptionalInt.of((int) setting.number(
                n -> n == Math.rint(n) && n >= 1 && n <= 10_000, "auto, or a whole number from 1 to 10000"));
    }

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
        if (campaign.stop().maxRuns() < needed) {
            throw maxRuns.fault(
                    "a budget of " + campaign.stop().maxRuns() + " runs is below the " + needed + " initial runs ("
                            + initial + " in each of " + campaign.bins().size() + " bins)",
                    "raise stop.maxRuns to at least " + needed + ", or lower allocation.initial");
        }
    }
}
