package org.asis.campaign;

import java.util.List;
import java.util.Map;
import org.asis.allocate.Plan;

/**
 * One planned batch.
 *
 * @param number its place in the campaign, from 0
 * @param basedOn how many finished iterations the plan was made from
 * @param budget {@code stop.maxRuns} when it was made
 * @param allocation the allocation's settings then, in words
 * @param plan its runs per stratum
 * @param extra how many of those were asked for as extra runs, by stratum
 */
public record Iteration(
        int number, int basedOn, int budget, String allocation, Plan plan, Map<Integer, Integer> extra) {
    /** The runs that some iterations have in all. */
    public static int runsOf(List<Iteration> iterations) {
        return iterations.stream()
                .mapToInt(iteration -> iteration.plan().size())
                .sum();
    }
}
