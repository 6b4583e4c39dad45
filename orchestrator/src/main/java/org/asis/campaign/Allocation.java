package org.asis.campaign;

import java.util.List;
import java.util.OptionalInt;
import org.asis.allocate.Allocator;

/**
 * The keys of the campaign file's allocation section.
 *
 * @param lookAhead the most iterations that may be planned and unfinished at once; if empty, that follows the slots
 * @param channels the indices of the channels that plans are made for
 */
public record Allocation(
        PlanKeys keys, Allocator allocator, int topPeaks, OptionalInt lookAhead, List<Integer> channels) {
    /** Slots stay busy while the oldest iteration waits for a run that takes so many times the usual. */
    private static final int SLOWEST = 3;

    public int batch() {
        return keys.batch();
    }

    /** The look-ahead for so many slots. Without a limit, one hung run would have the whole budget planned blindly. */
    public int iterationsInFlight(int slots) {
        return lookAhead.orElse(slots <= 1 ? 1 : (SLOWEST * slots + batch() - 1) / batch() + 1);
    }
}
