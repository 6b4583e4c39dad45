package org.asis.simulator;

import java.util.List;

/**
 * What one run gave.
 *
 * @param id the request's id
 * @param failed whether the simulation itself aborted; such a run is data, and is not tried again
 * @param wind the wind speed behind the peaks: the request's, or that of the replayed run
 * @param seed the seed behind the peaks: the request's, or that of the replayed run where the database has seeds
 * @param peaks the peaks, by column
 */
public record RunResult(int id, boolean failed, double wind, long seed, List<Peaks> peaks) {}
