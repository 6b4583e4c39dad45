package org.asis.control;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.asis.campaign.Analysis;
import org.asis.campaign.CampaignLoop;
import org.asis.campaign.Checkpoints;
import org.asis.campaign.Setup;
import org.asis.report.ResultText;

/** Reports each checkpoint on one line, with the estimates so far. */
final class Progress {
    // Slow fits are shown less often, so that they take at most a fifth of the campaign's time.
    private static final long CHEAP_NANOS = Duration.ofMillis(500).toNanos();
    private static final int REST_PER_COST = 4;

    private final Setup setup;
    private final Consumer<String> log;
    private long nextEstimateAt = System.nanoTime();

    Progress(Setup setup, Consumer<String> log) {
        this.setup = setup;
        this.log = log;
    }

    void afterFold(CampaignLoop loop) {
        if (!Checkpoints.isAfter(loop.iterationsFolded())) {
            return;
        }
        String estimates = "";
        long start = System.nanoTime();
        if (start - nextEstimateAt >= 0) {
            estimates = ResultText.brief(setup.campaign(), Analysis.channels(setup, loop.observations()));
            long cost = System.nanoTime() - start;
            nextEstimateAt = cost < CHEAP_NANOS ? start : start + (1 + REST_PER_COST) * cost;
        }
        int budget = setup.campaign().stop().maxRuns();
        String layout = "iteration %2d  %" + Integer.toString(budget).length() + "d/%d runs  %s";
        log.accept(String.format(Locale.ROOT, layout, loop.iterationsFolded() - 1, loop.runsFolded(), budget, estimates)
                .strip());
    }
}
