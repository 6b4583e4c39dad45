package org.asis.simulator.analytic;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import org.asis.peaks.PeakColumn;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.Input;
import org.asis.simulator.Simulator;
import org.asis.simulator.SimulatorSpec;
import org.jspecify.annotations.Nullable;

/**
 * Loads whose ten-minute maximum is the largest of several GEV mechanisms, with independent blocks.
 *
 * @param channels the loads
 * @param blocks blocks per run
 * @param blockSeconds the length of a block
 * @param delay seconds that each run pauses
 * @param longestDelay the longest pause, if pauses vary from {@code delay} upwards
 */
@JsonTypeName("analytic")
public record AnalyticSpec(
        List<Load> channels,
        int blocks,
        double blockSeconds,
        double delay,
        @JsonSetter(nulls = Nulls.SET) @Nullable Double longestDelay)
        implements SimulatorSpec {
    /** One channel: the largest of its mechanisms. */
    public record Load(String name, String unit, List<Mechanism> mechanisms) {}

    /** A GEV of the ten-minute maximum, with a location and a scale per stratum. A positive shape is a heavy tail. */
    public record Mechanism(List<Double> location, List<Double> scale, double shape) {}

    @Override
    public Simulator open(ChannelChoice choice) {
        List<PeakColumn> columns = channels.stream()
                .map(load -> new PeakColumn(load.name(), false, load.unit()))
                .toList();
        return new AnalyticSimulator(this, columns);
    }

    @Override
    public Simulator openFrom(Map<String, Input> inputs) {
        return open(ChannelChoice.ALL);
    }
}
