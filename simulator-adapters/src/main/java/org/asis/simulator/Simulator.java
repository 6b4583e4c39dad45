package org.asis.simulator;

import java.util.List;
import java.util.Map;

/** Turns a run request into peaks. The same request always gives the same peaks, and any thread may ask. */
public interface Simulator {
    /** The {@link #capacity} of a stratum that never runs dry. */
    int UNLIMITED = Integer.MAX_VALUE;

    /** Makes one run. An exception means that the machine failed, and the run may be tried again. */
    RunResult run(RunRequest request) throws InterruptedException;

    /** The columns of peaks in every result, in their order there. */
    List<PeakColumn> columns();

    /** The names of all channels on offer, including those it was not opened for. */
    List<String> channelNames();

    /** The number of blocks in a finished run. */
    int blocksPerRun();

    /** How many runs a stratum can supply. */
    int capacity(int stratum);

    /** What decides the peaks, by campaign key. Runs made under different identities must not be mixed. */
    Map<String, String> identity();
}
