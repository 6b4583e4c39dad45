package org.asis.simulator.program;

import org.asis.simulator.ChannelChoice;
import org.asis.simulator.SimulatorSpec;

/** A simulator that starts programs. */
public interface ProgramSpec extends SimulatorSpec {
    ProgramSettings settings();

    /** The seconds for which the slowest of its programs may hang. */
    double longestTimeLimit();

    @Override
    ProgramSimulator open(ChannelChoice choice);
}
