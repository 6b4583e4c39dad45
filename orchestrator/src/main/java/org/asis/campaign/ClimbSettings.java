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
}
