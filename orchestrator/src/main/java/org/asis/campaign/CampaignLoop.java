package org.asis.campaign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.asis.allocate.Allocator;
import org.asis.allocate.Baseline;
import org.asis.allocate.Plan;
import org.asis.allocate.Planner;
import org.asis.allocate.RunWeights;
import org.asis.allocate.Tally;
import org.asis.simulator.Keys;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.jspecify.annotations.Nullable;

/**
 * The ASIS loop as a state machine with no I/O. Its driver plans for as long as {@link #planNext} gives a batch, then
 * folds the oldest batch, and repeats. Since batches are folded whole and in order, the numbers do not depend on how
 * or when the runs were made. Not thread-safe.
 */
public final class CampaignLoop {

    private final Setup setup;
    private final Campaign campaign;
    private final long seed;
    private final Tally tally;
    private final PeakLog log;
    private final StopRule stopRule;
    private final List<Iteration> iterations = new ArrayList<>();
    private final Deque<Batch> open = new ArrayDeque<>();
    private final long supply;
    private int runsPlanned;
    private int runsFolded;
    private int basisOfLastPlan;
    private boolean converged;

    /** Starts a campaign under the given seed. */
    public CampaignLoop(Setup setup, long seed) {
        this.setup = setup;
        this.campaign = setup.campaign();
        this.seed = seed;
        int[] capacities = new int[campaign.strata().size()];
        long total = 0;
        for (int stratum = 0; stratum < capacities.length; stratum++) {
            capacities[stratum] = setup.simulator().capacity(stratum);
            total += capacities[stratum];
        }
        this.supply = total;
        this.tally = Tally.of(
                campaign.strata(),
                capacities,
                campaign.channels().size(),
                campaign.allocation().topPeaks());
        this.log = new PeakLog(setup);
        this.stopRule = new StopRule(campaign, this::observe);
    }

    /** Takes on the next iteration as it was planned before, such as from a store. */
    public Batch adopt(Iteration iteration) {
        Batch batch = Batch.of(iteration, tally, runsPlanned + 1, seed);
        tally.addPlan(iteration.plan());
        iterations.add(iteration);
        open.add(batch);
        runsPlanned += iteration.plan().size();
        basisOfLastPlan = iteration.basedOn();
        return batch;
    }

    /** Plans one more iteration, unless the campaign is over or results must come in first. */
    public @Nullable Batch planNext(int slots) {
        Campaign.Allocation allocation = campaign.allocation();
        if (!wantsMoreRuns()
                || open.size() >= allocation.iterationsInFlight(slots)
                || iterationsFolded() < basisOfLastPlan) {
            return null;
        }
        int number = iterations.size();
        int budget = campaign.stop().maxRuns();
        int size = number == 0 ? allocation.initial() * campaign.strata().size() : allocation.batch();
        Allocator allocator =
                number == 0 && !allocation.allocator().drawsAtRandom() ? Baseline.UNIFORM : allocation.allocator();
        RandomGenerator random = new SplittableRandom(Keys.derive(seed, Keys.Use.ROUNDING, number));
        Plan plan = Planner.plan(allocator, tally, Math.min(size, budget - runsPlanned), random);
        return adopt(new Iteration(number, iterationsFolded(), budget, allocation.description(), plan));
    }

    private boolean wantsMoreRuns() {
        return !converged && runsPlanned < Math.min(campaign.stop().maxRuns(), supply);
    }

    /** The batch to fold next, if any is in flight. */
    public @Nullable Batch oldestOpen() {
        return open.peek();
    }

    /** Folds in the oldest batch, given its results in the order of its requests. */
    public void fold(List<RunResult> results) {
        List<RunRequest> requests = open.remove().requests();
        if (results.size() != requests.size()) {
            throw new IllegalArgumentException("an iteration must be folded whole");
        }
        for (int i = 0; i < results.size(); i++) {
            log.add(results.get(i));
            log.tallyLast(tally, requests.get(i).stratum());
        }
        runsFolded += results.size();
        // On a resume, the iterations that a stored plan was made from have already been judged.
        if (!converged && iterationsFolded() > basisOfLastPlan) {
            converged = stopRule.isMetAfter(iterationsFolded());
        }
    }

    public int iterationsFolded() {
        return iterations.size() - open.size();
    }

    public int runsFolded() {
        return runsFolded;
    }

    /** Why the campaign is over, or null while it is not. */
    public @Nullable Status status() {
        if (!open.isEmpty() || wantsMoreRuns()) {
            return null;
        }
        if (converged) {
            return Status.CONVERGED;
        }
        return runsPlanned < campaign.stop().maxRuns() ? Status.DATABASE_EXHAUSTED : Status.BUDGET_REACHED;
    }

    /** The runs of all folded iterations, of which there must be one. */
    public Observations observations() {
        return observe(iterationsFolded());
    }

    private Observations observe(int count) {
        List<Plan> plans = new ArrayList<>(count);
        for (Iteration iteration : iterations.subList(0, count)) {
            plans.add(iteration.plan());
        }
        return log.observe(RunWeights.design(tally, plans));
    }

    /** The result of the folded iterations, under the given status. */
    public CampaignResult result(Status status) {
        if (iterationsFolded() == 0) {
            return CampaignResult.empty(campaign, status);
        }
        Observations observations = observations();
        return Analysis.result(
                setup,
                observations,
                status,
                Warnings.ofHistory(setup, observations.design(), iterations.subList(0, iterationsFolded()), status));
    }
}
