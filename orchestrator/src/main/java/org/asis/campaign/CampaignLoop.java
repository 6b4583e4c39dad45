package org.asis.campaign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.asis.allocate.Allocator;
import org.asis.allocate.Baseline;
import org.asis.allocate.Plan;
import org.asis.allocate.Planner;
import org.asis.allocate.RunWeights;
import org.asis.allocate.Tally;
import org.asis.simulator.Keys;
import org.asis.simulator.RunResult;
import org.jspecify.annotations.Nullable;

/**
 * The ASIS loop as a state machine with no I/O. Its driver settles a {@link #dueVerdict} first, then plans for as long
 * as {@link #canPlan} allows, then folds the oldest batch, and repeats. Since batches are folded whole and in order, the
 * numbers do not depend on how or when the runs were made. Not thread-safe.
 */
public final class CampaignLoop {
    private final long seed;
    private final PeakLog log;
    private final List<Iteration> iterations = new ArrayList<>();
    private final Deque<Batch> open = new ArrayDeque<>();
    private final ExtraRuns extras = new ExtraRuns();
    private final int[] capacities;
    private final long supply;
    private Setup setup;
    private Tally tally;
    private StopRule stopRule;
    private int runsPlanned;
    private int runsFolded;
    private int basisOfLastPlan;
    private int iterationsJudged;
    private boolean converged;

    /** Starts a campaign under the given seed. */
    public CampaignLoop(Setup setup, long seed) {
        this.setup = setup;
        this.seed = seed;
        this.capacities = new int[setup.campaign().strata().size()];
        long total = 0;
        for (int stratum = 0; stratum < capacities.length; stratum++) {
            capacities[stratum] = setup.simulator().capacity(stratum);
            total += capacities[stratum];
        }
        this.supply = total;
        this.tally = emptyTally();
        this.log = new PeakLog(setup);
        this.stopRule = new StopRule(setup.campaign(), this::observe);
    }

    private Tally emptyTally() {
        Campaign.Allocation allocation = setup.campaign().allocation();
        return Tally.of(
                setup.campaign().strata(), capacities, allocation.steering().size(), allocation.topPeaks());
    }

    public Setup setup() {
        return setup;
    }

    /** Goes on under other allocation and stop settings, just as a campaign that is resumed with them would. */
    public void retune(Campaign campaign) {
        setup = new Setup(campaign, setup.simulator(), setup.sources(), setup.warnings());
        stopRule = new StopRule(campaign, this::observe);
        iterationsJudged = 0;
        converged = false;
        tally = emptyTally();
        int run = 0;
        for (Iteration iteration : iterations) {
            tally.addPlan(iteration.plan());
            run = iteration.number() < iterationsFolded() ? tallyPeaks(iteration.plan(), run) : run;
        }
        showSamples(Checkpoints.lastForSteeringUpTo(iterationsFolded()));
    }

    /** Allocators that fit the runs see them as of the last checkpoint, which a resumed campaign can tell too. */
    private void showSamples(int checkpoint) {
        if (checkpoint > 0) {
            tally.showSamples(() -> setup.campaign().allocation().steering().stream()
                    .map(observe(checkpoint).samples()::get)
                    .toList());
        }
    }

    /** Tells the tally the peaks of a plan's runs, which start at an index of the log, and returns the next index. */
    private int tallyPeaks(Plan plan, int first) {
        int run = first;
        for (int stratum = 0; stratum < plan.strata(); stratum++) {
            log.tally(tally, setup.campaign().allocation().steering(), stratum, run, plan.runsIn(stratum));
            run += plan.runsIn(stratum);
        }
        return run;
    }

    /** Has the next plans give a stratum so many runs on top of their own. */
    public void addExtraRuns(int stratum, int runs) {
        extras.add(stratum, runs);
    }

    public int extraRunsPendingIn(int stratum) {
        return extras.pendingIn(stratum);
    }

    public int extraRunsPending() {
        return IntStream.range(0, capacities.length).map(extras::pendingIn).sum();
    }

    /** Takes on the next iteration as it was planned before, such as from a store. */
    public Batch adopt(Iteration iteration) {
        Batch batch = Batch.of(iteration, tally, runsPlanned + 1, seed);
        tally.addPlan(iteration.plan());
        iteration.extra().forEach((stratum, runs) -> extras.add(stratum, -runs));
        iterations.add(iteration);
        open.add(batch);
        runsPlanned += iteration.plan().size();
        basisOfLastPlan = iteration.basedOn();
        return batch;
    }

    /** Whether another iteration may be planned for so many slots, or results must come in first. */
    public boolean canPlan(int slots) {
        return runsUnplanned() > 0
                && open.size() < setup.campaign().allocation().iterationsInFlight(slots)
                && iterationsFolded() >= basisOfLastPlan;
    }

    /** Plans one more iteration. */
    public Batch planNext() {
        Campaign.Allocation allocation = setup.campaign().allocation();
        int number = iterations.size();
        int budget = setup.campaign().stop().maxRuns();
        int left = budget - runsPlanned;
        int share = number == 0 ? 0 : extras.share(allocation.batch(), left, tally);
        int size = number == 0 ? setup.campaign().firstRuns() : allocation.batch();
        Allocator allocator =
                number == 0 && !allocation.allocator().drawsAtRandom() ? Baseline.UNIFORM : allocation.allocator();
        RandomGenerator random = new SplittableRandom(Keys.derive(seed, Keys.Use.ROUNDING, number));
        Plan plan = Planner.plan(allocator, tally, Math.min(size, left - share), random);
        Map<Integer, Integer> extra =
                share == 0 ? Map.of() : extras.choose(share, plan, tally, allocator.drawsAtRandom());
        return adopt(new Iteration(
                number,
                iterationsFolded(),
                budget,
                allocation.description(),
                extra.isEmpty() ? plan : ExtraRuns.join(plan, extra),
                extra));
    }

    /** The runs that may still be planned. */
    public int runsUnplanned() {
        return converged
                ? 0
                : (int) Math.max(0, Math.min(setup.campaign().stop().maxRuns(), supply) - runsPlanned);
    }

    public int runsPlanned() {
        return runsPlanned;
    }

    public int runsPlannedIn(int stratum) {
        return tally.runsPlanned(stratum);
    }

    /** Every planned iteration, in order. */
    public List<Iteration> iterations() {
        return Collections.unmodifiableList(iterations);
    }

    /** The batch to fold next, if any is in flight. */
    public @Nullable Batch oldestOpen() {
        return open.peek();
    }

    /** Folds in the oldest batch, given its results in the order of its requests. */
    public void fold(List<RunResult> results) {
        Plan plan = open.remove().iteration().plan();
        if (results.size() != plan.size()) {
            throw new IllegalArgumentException("an iteration must be folded whole");
        }
        for (RunResult result : results) {
            log.add(result);
        }
        runsFolded = tallyPeaks(plan, runsFolded);
        if (Checkpoints.lastForSteeringUpTo(iterationsFolded()) == iterationsFolded()) {
            showSamples(iterationsFolded());
        }
    }

    /**
     * The test of {@code stop.cov} that is due, if one is. It takes long, and another thread may make it while the loop
     * is left unchanged. Its answer goes to {@link #judge}.
     */
    public @Nullable BooleanSupplier dueVerdict() {
        // On a resume, the iterations that a stored plan was made from have already been judged.
        int judged = Math.max(iterationsJudged, basisOfLastPlan);
        int folded = iterationsFolded();
        if (converged || setup.campaign().stop().cov().isEmpty() || Checkpoints.lastUpTo(folded) <= judged) {
            return null;
        }
        return () -> IntStream.rangeClosed(judged + 1, folded).anyMatch(stopRule::isMetAfter);
    }

    public void judge(boolean precise) {
        iterationsJudged = iterationsFolded();
        converged = precise;
    }

    public int iterationsFolded() {
        return iterations.size() - open.size();
    }

    public int runsFolded() {
        return runsFolded;
    }

    /** Why the campaign is over, or null while it is not. */
    public @Nullable Status status() {
        if (!open.isEmpty() || runsUnplanned() > 0 || dueVerdict() != null) {
            return null;
        }
        if (converged) {
            return Status.CONVERGED;
        }
        return runsPlanned < setup.campaign().stop().maxRuns() ? Status.DATABASE_EXHAUSTED : Status.BUDGET_REACHED;
    }

    /** The runs of all folded iterations, of which there must be one. */
    public Observations observations() {
        return observe(iterationsFolded());
    }

    Observations observe(int count) {
        List<Plan> plans = new ArrayList<>(count);
        for (Iteration iteration : iterations.subList(0, count)) {
            plans.add(iteration.plan());
        }
        return log.observe(RunWeights.design(tally, plans));
    }

    /** The result of the folded iterations, under the given status. */
    public CampaignResult result(Status status) {
        if (iterationsFolded() == 0) {
            return CampaignResult.empty(setup.campaign(), status);
        }
        Observations observations = observations();
        List<String> warnings = new ArrayList<>(
                Warnings.ofHistory(setup, observations.design(), iterations.subList(0, iterationsFolded()), status));
        if (status() != null && extraRunsPending() > 0) {
            warnings.add("The campaign ended with " + extraRunsPending()
                    + " of the extra runs that were asked for not made.");
        }
        return Analysis.result(setup, observations, status, warnings);
    }
}
