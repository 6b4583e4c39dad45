package org.asis.analysis.climb;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.asis.campaign.ChannelSettings;
import org.asis.campaign.strata.Grid;
import org.asis.climb.ClimbEstimate;
import org.asis.climb.LadderChecks;
import org.asis.climb.Overlap;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.result.ClimbResult;
import org.asis.stage.climb.ChannelClimb;
import org.jspecify.annotations.Nullable;

/** What is doubtful about a channel's climb to its rarest load. */
final class ClimbChecks {
    /** Twice the lead-in must shift the load by this share of it, and by so many standard errors, to count. */
    private static final double LEAST_SHIFT = 0.02;

    private static final double SHIFT_ERRORS = 3;

    /** Fewer pairs of runs say too little of their scatter. */
    private static final int FEWEST_PAIRS = 5;

    private final Grid grid;
    private final ChannelSettings channel;
    private final ChannelClimb climb;
    private final double abortedPoe;
    private final List<Finding> failures = new ArrayList<>();
    private final List<Finding> others = new ArrayList<>();
    private final boolean onItsWay;
    private final ClimbResult.@Nullable Checks figures;

    ClimbChecks(Grid grid, ChannelSettings channel, ChannelClimb climb, ClimbEstimate estimate) {
        this.grid = grid;
        this.channel = channel;
        this.climb = climb;
        this.abortedPoe = estimate.abortedPoe();
        ClimbEstimate.Load load = estimate.at(climb.rarestPoe()).orElse(null);
        boolean reached = load != null && load.isReached();
        this.onItsWay = !climb.isOver() && !reached;
        this.figures = load == null || onItsWay ? null : check(load);
        if (!climb.isOver()) {
            others.add((onItsWay ? FindingType.CLIMB_UNFINISHED__FIT : FindingType.CLIMB_UNFINISHED__EARLY)
                    .of(channel.label(), climb.runsFinished()));
        } else if (load == null) {
            failures.add(FindingType.CLIMB_FAILED.of(channel.label(), whyNoLoad()));
        } else if (!reached) {
            failures.add(FindingType.CLIMB_SHORT.of(channel.label(), 100 * load.unclimbed()));
        }
        if (climb.runsLeftOut() > 0) {
            others.add(FindingType.CLIMB_RUNS_LEFT_OUT.of(channel.label(), climb.runsLeftOut()));
        }
        if (climb.abortedRuns() > 0) {
            others.add(
                    FindingType.CLIMB_ABORTS.of(channel.label(), climb.abortedRuns(), abortedPoe, climb.rarestPoe()));
        }
    }

    private ClimbResult.Checks check(ClimbEstimate.Load load) {
        LadderChecks ladder = LadderChecks.of(climb.climb(), load);
        List<Integer> stratum = List.of(ladder.stratum());
        String bin = grid.nameOf(ladder.stratum());
        if (ladder.hasFewFamilies()) {
            failures.add(FindingType.CLIMB_FEW_FAMILIES
                    .of(channel.label(), bin, ladder.families())
                    .in(stratum));
        }
        if (ladder.hasStalled()) {
            failures.add(FindingType.CLIMB_STALLED
                    .of(channel.label(), bin, 100 * ladder.slowing())
                    .in(stratum));
        }
        Overlap found = ladder.overlap();
        ClimbResult.Overlap overlap = found == null
                ? null
                : new ClimbResult.Overlap(
                        found.stratum(), channel.extreme().orient(found.load()), found.observed(), found.expected());
        if (overlap != null && ladder.disagrees()) {
            failures.add(FindingType.CLIMB_DISAGREES
                    .of(
                            channel.label(),
                            grid.nameOf(overlap.bin()),
                            overlap.observed(),
                            overlap.load(),
                            overlap.expected())
                    .in(List.of(overlap.bin())));
        }
        SummaryStatistics shifts = new SummaryStatistics();
        climb.review()
                .filter(review -> review.shifts().size() >= FEWEST_PAIRS)
                .ifPresent(review -> review.shifts().forEach(shifts::addValue));
        double shift = shifts.getMean();
        double error = shifts.getStandardDeviation() / Math.sqrt((double) shifts.getN());
        // The slope keeps a load near zero from failing by the share alone.
        if (Math.abs(shift)
                > Math.max(SHIFT_ERRORS * error, Math.max(LEAST_SHIFT * Math.abs(load.load()), load.slope() / 2))) {
            failures.add(FindingType.CLIMB_LEAD_IN__SHORT.of(channel.label(), 100 * shift / Math.abs(load.load())));
        } else if (shifts.getN() == 0 && climb.isOver()) {
            others.add(FindingType.CLIMB_LEAD_IN__UNCHECKED.of(channel.label()));
        }
        return new ClimbResult.Checks(ladder.stratum(), ladder.families(), ladder.slowing(), overlap, shift, error);
    }

    /** Whether it has budget left, and has not yet reached the load. */
    boolean isOnItsWay() {
        return onItsWay;
    }

    boolean passed() {
        return failures.isEmpty();
    }

    /** Whether it failed a check other than that of its families, which only make it uncertain. Its intervals then take in the fit's. */
    boolean mayBeBiased() {
        return failures.stream().anyMatch(failure -> !failure.code().equals(FindingType.CLIMB_FEW_FAMILIES.code()));
    }

    ClimbResult.@Nullable Checks figures() {
        return figures;
    }

    String whyNoLoad() {
        return FindingType.CLIMB_FAILED.phrase(abortedPoe >= climb.rarestPoe() ? "aborts" : "flat");
    }

    List<Finding> findings() {
        return Stream.concat(failures.stream(), others.stream()).toList();
    }
}
