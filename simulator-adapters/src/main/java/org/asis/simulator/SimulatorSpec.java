package org.asis.simulator;

/** All that a worker needs to set up a campaign's simulator. */
public interface SimulatorSpec {
    /** Sets the simulator up, or throws {@link org.asis.input.InputException}. */
    Simulator open(ChannelChoice choice);
}
