package org.asis.peaks;

import java.util.List;

/**
 * A few channels of a run against time, its lead-in included where the output has it.
 *
 * @param times the simulation times in seconds. Never modified.
 * @param lines the wind, the pitch and the rotor speed, as far as the run has them, and then the campaign's channels
 */
@SuppressWarnings("ArrayRecordComponent")
public record Trace(double[] times, List<Line> lines) {
    /** One channel, with a value for each time. */
    public record Line(String name, String unit, double[] values) {}
}
