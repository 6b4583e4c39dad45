package org.asis.climb;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What can be wrong with the ladder that has the largest share of a load's POE.
 *
 * @param stratum its stratum
 * @param families the fewest families that it had on the way up, in effect
 * @param slowing how much the load rose on its last rungs, as a share of how much it did on the way up, each for a unit of depth
 * @param overlap the comparison with the ordinary runs that came out worst, if they are enough for one
 */
public record LadderChecks(
        int stratum,
        double families,
        double slowing,
        @Nullable Overlap overlap) {
    /**
     * How many of the stratum's ordinary blocks exceed a load, and how many the ladder expects to.
     *
     * @param errors the standard errors by which the two differ
     */
    public record Overlap(double load, int observed, double expected, double errors) {}

    private static final double FEWEST_FAMILIES = 1.25;
    private static final double STALLED = 0.1;
    private static final double MOST_ERRORS = 3.5;

    private static final double LAST_DEPTH = 3;

    /** The fewest ordinary peaks above a load that is compared. */
    private static final int FEWEST_PEAKS = 10;

    /** Peaks cluster, so their count varies about twice as much as that of independent ones. */
    private static final double CLUSTERING = 2;

    public static LadderChecks of(Climb climb, ClimbEstimate.Load load) {
        int stratum = IntStream.range(0, climb.ladders().size())
                .filter(index -> climb.ladders().get(index).tail().hasSlope())
                .boxed()
                .max(Comparator.comparingDouble(load.shares()::get))
                .orElseThrow();
        Ladder ladder = climb.ladders().get(stratum);
        Tail tail = ladder.tail();
        int blocks = climb.starts().get(stratum).blocks().size();
        Overlap worst = IntStream.of(FEWEST_PEAKS, blocks / 3)
                .filter(rank -> FEWEST_PEAKS <= rank && rank <= blocks / 3)
                .mapToObj(rank -> overlap(climb, stratum, rank))
                .max(Comparator.comparingDouble(Overlap::errors))
                .orElse(null);
        double slowing = tail.isLimited() && load.load() >= tail.reach()
                ? 0
                : tail.slopeBelow(load.load(), LAST_DEPTH) / tail.slopeBelow(load.load(), Double.POSITIVE_INFINITY);
        return new LadderChecks(stratum, Families.of(ladder, load.load()).fewest(), slowing, worst);
    }

    /**
     * At the load that so many blocks exceed. A block of m windows exceeds it with a probability of at most 1 - (1 - P)^m, as for
     * independent windows, and at least P, as when they all go together. Only a count outside that range is a disagreement.
     */
    private static Overlap overlap(Climb climb, int stratum, int rank) {
        Tail blocks = climb.starts().get(stratum).blocks();
        Tail windows = climb.ladders().get(stratum).tail();
        double load = blocks.loadAt(StrictMath.log(blocks.size() / (double) rank));
        double observed = blocks.size() * StrictMath.exp(-blocks.countedDepth(load));
        double each = StrictMath.exp(-windows.depthOf(load));
        double apart = -blocks.size() * StrictMath.expm1(climb.block() / climb.window() * StrictMath.log1p(-each));
        double together = blocks.size() * each;
        double nearest = Math.max(Math.min(apart, together), Math.min(Math.max(apart, together), observed));
        double variance = CLUSTERING * (blocks.independentVariance(load) + windows.independentVariance(load));
        return new Overlap(
                load,
                (int) Math.round(observed),
                apart,
                Math.abs(StrictMath.log(observed / nearest)) / Math.sqrt(variance));
    }

    public boolean hasFewFamilies() {
        return families < FEWEST_FAMILIES;
    }

    public boolean hasStalled() {
        return slowing < STALLED;
    }

    public boolean disagrees() {
        return overlap != null && overlap.errors() > MOST_ERRORS;
    }
}
