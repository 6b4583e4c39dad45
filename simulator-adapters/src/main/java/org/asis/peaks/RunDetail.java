package org.asis.peaks;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run that came from a time series tells besides its peaks.
 *
 * @param reason why the run failed, in the solver's words where it has any; empty if it did not
 * @param channels the channels whose values each moment gives
 * @param moments the block peaks of the campaign's channels, in time order within each column
 * @param trace its time series, if the request asked for them
 * @param remarks what the programs' logs tell, if they were read
 */
public record RunDetail(
        String reason,
        List<String> channels,
        List<Moment> moments,
        @JsonSetter(nulls = Nulls.SET) @Nullable Trace trace,
        @JsonSetter(nulls = Nulls.SET) @Nullable Remarks remarks) {
    public RunDetail(String reason, List<String> channels, List<Moment> moments, @Nullable Trace trace) {
        this(reason, channels, moments, trace, null);
    }

    /**
     * What the programs of a run said of themselves.
     *
     * @param versions each program's version, by its name
     * @param warnings what may make the run's loads wrong, each as a clause that is the same for every run that it applies to
     */
    public record Remarks(Map<String, String> versions, List<String> warnings) {}

    public RunDetail(String reason, List<String> channels, List<Moment> moments) {
        this(reason, channels, moments, null);
    }

    /**
     * The instant of one block peak.
     *
     * @param channel whose peak it is
     * @param minimum whether it is the block's minimum, and not its maximum
     * @param time the simulation time in seconds
     * @param values the value of each of the detail's channels then. Never modified.
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Moment(String channel, boolean minimum, double time, double[] values) {}
}
