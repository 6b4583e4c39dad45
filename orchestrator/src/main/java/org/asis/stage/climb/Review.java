package org.asis.stage.climb;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.asis.peaks.Window;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;

/**
 * The last batch of a channel's climb, which looks again at a few particles near the rarest load. Each is run at a fresh azimuth and seed,
 * once with the lead-in and once with twice that. A climb that feeds on the start-up gives lower loads with the longer one. The
 * azimuth and the waves must be fresh, since a longer lead-in changes them anyway, and the particle was chosen for its own. The first few
 * particles are also run just as they were, for their time series.
 *
 * @param events those runs
 * @param shifts for each particle whose two runs ended, the score with the longer lead-in less that with the shorter
 */
public record Review(List<Event> events, List<Double> shifts) {
    /** A short run at about the rarest load, with its trace. */
    public record Event(RunRequest request, RunResult result) {}

    static final int PAIRS = 12;
    static final int EVENTS = 3;

    /** The most simulated seconds that a review takes. */
    static double seconds(Window shortRun) {
        return EVENTS * shortRun.end()
                + PAIRS * (shortRun.end() + longer(shortRun).end());
    }

    static Window longer(Window shortRun) {
        return new Window(2 * shortRun.transientTime(), shortRun.duration(), shortRun.block());
    }

    /** From a review's runs: the traced ones, and then the pairs. */
    static Review of(List<RunRequest> requests, List<RunResult> results, ToDoubleFunction<RunResult> score) {
        List<Event> events = new ArrayList<>();
        List<Double> shifts = new ArrayList<>();
        while (Objects.requireNonNull(requests.get(events.size()).shortRun()).traced()) {
            events.add(new Event(requests.get(events.size()), results.get(events.size())));
        }
        for (int run = events.size(); run < requests.size(); run += 2) {
            shifts.add(score.applyAsDouble(results.get(run + 1)) - score.applyAsDouble(results.get(run)));
        }
        return new Review(events, shifts.stream().filter(Double::isFinite).toList());
    }
}
