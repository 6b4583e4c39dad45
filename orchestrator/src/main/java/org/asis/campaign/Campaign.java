package org.asis.campaign;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.asis.campaign.strata.Grid;
import org.asis.model.Stratum;
import org.asis.model.WindClimate;
import org.asis.peaks.Window;
import org.asis.simulator.SimulatorSpec;

/**
 * A campaign file's settings, checked and with the defaults filled in.
 *
 * @param name what the results are called
 * @param seed the seed that every random choice follows from
 * @param run the lengths of an ordinary run
 */
public record Campaign(
        String name,
        long seed,
        WindClimate wind,
        Grid grid,
        Window run,
        List<ChannelSettings> channels,
        SimulatorSpec simulator,
        Allocation allocation,
        Estimation estimate,
        Stopping stop,
        ClimbSettings climb,
        Conditions conditions) {
    /** The conditions of a run of a stratum, whose yaw error is that of a turn. */
    public Map<String, Double> conditionsOf(int stratum, long turn) {
        return conditions.of(strata().get(stratum).conditions(), stratum, turn);
    }

    /** The names of a run's conditions besides the wind. */
    public List<String> furtherConditions() {
        return Stream.concat(grid.furtherAxes().stream(), conditions.names().stream())
                .distinct()
                .toList();
    }

    public List<Stratum> strata() {
        return grid.strata();
    }

    /** The same campaign, allocated and stopped otherwise. */
    public Campaign with(Allocation otherAllocation, Stopping otherStop) {
        return new Campaign(
                name,
                seed,
                wind,
                grid,
                run,
                channels,
                simulator,
                otherAllocation,
                estimate,
                otherStop,
                climb,
                conditions);
    }

    /** The same campaign, estimated otherwise. */
    public Campaign with(Estimation other) {
        return new Campaign(
                name, seed, wind, grid, run, channels, simulator, allocation, other, stop, climb, conditions);
    }
}
