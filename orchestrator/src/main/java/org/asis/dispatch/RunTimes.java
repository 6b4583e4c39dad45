package org.asis.dispatch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asis.simulator.RunTiming;

/** How long runs take lately, in seconds. The wind changes that, so each stratum counts on its own too. */
public final class RunTimes {
    /** How many of the latest runs it goes by. */
    public static final int MEMORY = 500;

    /** Fewer runs than this say too little to call another one slow. */
    private static final int ENOUGH = 5;

    /** So many give a stratum a median that one frozen run cannot move. */
    private static final int ENOUGH_IN_STRATUM = 3;

    private static final double INSTANT_SECONDS = 0.001;
    private static final double FAR = 3;
    private static final double LEAST_OVERDUE_SECONDS = 5;
    private static final double MARGIN = 1.1;
    private static final double MARGIN_SECONDS = 2;

    private final Deque<RunTiming> latest = new ArrayDeque<>();
    private double longest;

    void note(RunTiming timing) {
        latest.add(timing);
        if (latest.size() > MEMORY) {
            latest.remove();
        }
        // Sorting for every run would cost more than a short run itself.
        if (latest.size() <= ENOUGH || timing.seconds() > needed()) {
            refresh();
        }
    }

    void refresh() {
        Stream<List<RunTiming>> strata =
                latest.stream().collect(Collectors.groupingBy(RunTiming::stratum)).values().stream()
                        .filter(runs -> runs.size() >= ENOUGH_IN_STRATUM);
        longest = Stream.concat(strata, Stream.of(List.copyOf(latest)))
                .mapToDouble(RunTimes::longestOf)
                .max()
                .orElse(0);
    }

    /** A run on a worker that was frozen must not decide how long a run takes. */
    private static double longestOf(List<RunTiming> runs) {
        double[] seconds =
                runs.stream().mapToDouble(RunTiming::seconds).sorted().toArray();
        return seconds.length == 0 ? 0 : Math.min(seconds[seconds.length - 1], 2 * seconds[(seconds.length - 1) / 2]);
    }

    public OptionalDouble mean() {
        return latest.stream().mapToDouble(RunTiming::seconds).average();
    }

    /** The wall time that a worker must have left to start a run. */
    public double needed() {
        return MARGIN * longest + MARGIN_SECONDS;
    }

    /** Whether runs take less time than their messages, as those of a replay do. */
    public boolean isInstant() {
        return latest.size() >= ENOUGH && longest < INSTANT_SECONDS;
    }

    /** After how long a run has outlasted its peers by far. */
    double overdue() {
        return latest.size() < ENOUGH ? Double.POSITIVE_INFINITY : Math.max(LEAST_OVERDUE_SECONDS, FAR * longest);
    }
}
