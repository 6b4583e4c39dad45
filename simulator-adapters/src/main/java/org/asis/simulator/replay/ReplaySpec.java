package org.asis.simulator.replay;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.nio.file.Path;
import java.util.List;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.SimulatorSpec;

/**
 * Replays the runs of a peaks CSV.
 *
 * @param database the file's path
 * @param replacement whether a run may be drawn more than once
 * @param bins the wind speeds of each stratum, in rising order
 * @param delay seconds that each run pauses
 */
@JsonTypeName("replay")
public record ReplaySpec(String database, boolean replacement, List<WindRange> bins, double delay)
        implements SimulatorSpec {
    /** Wind speeds from {@code low} to {@code high}, in m/s. An edge that two bins share belongs to the upper one. */
    public record WindRange(double low, double high) {}

    @Override
    public ReplaySimulator open(ChannelChoice choice) {
        return new ReplaySimulator(this, PeaksDatabase.read(Path.of(database), choice));
    }
}
