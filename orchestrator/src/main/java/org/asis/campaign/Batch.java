package org.asis.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.asis.allocate.Plan;
import org.asis.allocate.Tally;
import org.asis.model.Stratum;
import org.asis.simulator.KeyedPermutation;
import org.asis.simulator.Keys;
import org.asis.simulator.RunRequest;

/**
 * An iteration with its runs spelt out.
 *
 * @param iteration the plan
 * @param requests its runs, with consecutive ids, in the order of the strata
 */
public record Batch(Iteration iteration, List<RunRequest> requests) {

    /** Spells out the runs of an iteration that the tally has not counted yet. */
    static Batch of(Iteration iteration, Tally tally, int firstId, long campaignSeed) {
        return new Batch(
                iteration, requests(iteration.plan(), tally.strata(), tally::runsPlanned, firstId, campaignSeed));
    }

    /** The runs of a plan, given how many each stratum had before it. */
    static List<RunRequest> requests(
            Plan plan, List<Stratum> strata, IntUnaryOperator runsBefore, int firstId, long campaignSeed) {
        long key = Keys.derive(campaignSeed, Keys.Use.RUN_SEEDS, 0);
        List<RunRequest> requests = new ArrayList<>(plan.size());
        for (int stratum = 0; stratum < strata.size(); stratum++) {
            for (int i = 0; i < plan.runsIn(stratum); i++) {
                int index = runsBefore.applyAsInt(stratum) + i;
                int seed = 1
                        + KeyedPermutation.apply(
                                key, RunRequest.SEEDS, Math.toIntExact((long) index * strata.size() + stratum));
                requests.add(new RunRequest(
                        firstId + requests.size(),
                        stratum,
                        index,
                        seed,
                        campaignSeed,
                        strata.get(stratum).conditions()));
            }
        }
        return requests;
    }

    public int lastId() {
        return requests.get(requests.size() - 1).id();
    }
}
