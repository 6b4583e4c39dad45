package org.asis.stage.climb;

import java.util.List;
import org.asis.climb.Rung;

/**
 * The plan of one batch of short runs. Its fields are part of the store's format.
 *
 * @param subject the climb that it belongs to
 * @param rungs their runs come in this order. A review has none.
 */
public record ClimbPlan(Subject subject, List<Rung> rungs) {
    /**
     * What a climb is of. Runs with another lead-in or window have other scores, so a change of either starts a new climb.
     *
     * @param channel NAME:EXTREME, in lower case
     */
    public record Subject(String channel, double leadIn, double window) {}
}
