package org.asis.campaign;

import java.util.List;
import org.asis.peaks.Window;

/**
 * The {@code climb} keys.
 *
 * @param channels the indices of the campaign's channels that climb. There are none without the section.
 * @param seconds the simulated time that each of them may use
 * @param shortRun the lengths of a short run: its lead-in as the transient, and its window as the one block
 * @param donors the most that a stratum may have
 */
public record ClimbSettings(List<Integer> channels, double seconds, Window shortRun, int donors) {
    public static final ClimbSettings NONE = new ClimbSettings(List.of(), 0, Window.WHOLE_FILE, 0);

    /** About so many batches make up a channel's climb to a 50-year load, whatever its budget. Measured. */
    private static final int BATCHES = 55;

    /** The short runs that a channel's budget has room for. */
    public long shortRuns() {
        return (long) (seconds / shortRun.end());
    }

    /**
     * About how many slots the climbs keep busy together. Each has one batch in flight, and the next waits for its slowest run. So
     * if runs differ threefold in length, only half as many slots as there are runs in flight are busy nearly all the time.
     */
    public long busySlots() {
        return channels.isEmpty() ? 0 : Math.max(1, channels.size() * shortRuns() / BATCHES / 2);
    }
}
