package org.asis.simulator.program;

import org.asis.simulator.ChannelChoice;
import org.asis.simulator.SimulatorSpec;

/** A simulator that starts programs. */
public interface ProgramSpec extends SimulatorSpec {
    ProgramSettings settings();

    @Override
    ProgramSimulator open(ChannelChoice choice);
}
