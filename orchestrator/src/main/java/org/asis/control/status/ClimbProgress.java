package org.asis.control.status;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asis.loop.CampaignLoop;

/** Follows a campaign's climbs for its status and its lines of progress. That takes the loop's own thread, so it is done sparingly. */
final class ClimbProgress {
    /** A channel gets a line at its start, and each time that it has used one more of so many parts of its budget. */
    private static final int LINES = 10;

    /** After a look at the climbs, the next waits so many times as long as that took. */
    private static final int PAUSE_FACTOR = 20;

    /** What a look at the climbs depends on. */
    private record Basis(int fittedRuns, int runsPlanned, int openBatches) {}

    private final CampaignLoop loop;
    private final Map<Integer, Integer> partsTold = new HashMap<>();
    private Climbs latest = new Climbs(List.of(), List.of());
    private Basis basis = new Basis(-1, 0, 0);
    private long pausedUntil = System.nanoTime();

    ClimbProgress(CampaignLoop loop) {
        this.loop = loop;
    }

    /** The climbs beside the fits so far, as of a moment ago. */
    Climbs beside(Optional<Interim> fits) {
        Basis now = new Basis(
                fits.map(Interim::runs).orElse(0),
                loop.runsPlanned(),
                loop.open().size());
        long start = System.nanoTime();
        if (now.fittedRuns != basis.fittedRuns || (!now.equals(basis) && start - pausedUntil >= 0)) {
            basis = now;
            latest = Climbs.of(loop, fits.map(Interim::channels).orElse(List.of()));
            pausedUntil = start + PAUSE_FACTOR * (System.nanoTime() - start);
        }
        return latest;
    }

    /** The climbs that are due for a line. */
    List<CampaignStatus.Climb> news() {
        List<CampaignStatus.Climb> news = new ArrayList<>();
        if (Climbs.haveBegun(loop)) {
            loop.climb().climbs().forEach((index, climb) -> {
                int parts = climb.isOver()
                        ? Integer.MAX_VALUE
                        : (int) (LINES * Climbs.shareOfBudget(loop.setup().campaign(), climb));
                if (parts > partsTold.getOrDefault(index, -1)) {
                    partsTold.put(index, parts);
                    news.add(Climbs.standing(loop, index));
                }
            });
        }
        return news;
    }
}
