package org.asis.simulator;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Turns a run request into peaks. The same request always gives the same peaks, and any thread may ask. */
public interface Simulator {
    /** The {@link #capacity} of a stratum that never runs dry. */
    int UNLIMITED = Integer.MAX_VALUE;

    /** Makes one run. A {@link RunFault} says whose fault it is that there is no result; any other is the machine's. */
    RunResult run(RunRequest request) throws InterruptedException;

    /**
     * Checks that this machine can make runs, and returns a simulator that leaves their files, if they have any, in a
     * campaign's output folder.
     */
    default Simulator readyToRun(Path outputFolder) {
        return this;
    }

    /** The columns of peaks that every result starts with, in their order there. */
    List<PeakColumn> columns();

    /** The names of all channels on offer, including those it was not opened for. */
    List<String> channelNames();

    /** The number of blocks in a finished run. */
    int blocksPerRun();

    /** How many runs a stratum can supply. */
    int capacity(int stratum);

    /** All that it has read, by name, for workers that cannot read the user's files. */
    default Map<String, Input> inputs() {
        return Map.of();
    }

    /** What decides the peaks, by campaign key. Runs made under different identities must not be mixed. */
    Map<String, String> identity();
}
