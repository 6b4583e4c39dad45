package org.asis.simulator;

import java.util.Map;
import java.util.Objects;

/**
 * One run, fixed before it starts.
 *
 * @param id its number in the campaign, from 1
 * @param stratum its stratum, from 0
 * @param index its place among the runs of that stratum, from 0
 * @param seed its own seed, which no other run of the campaign has
 * @param campaignSeed the campaign's seed
 * @param conditions the stratum's conditions by name, {@code wind} among them
 */
public record RunRequest(int id, int stratum, int index, int seed, long campaignSeed, Map<String, Double> conditions) {
    /** TurbSim's RANLUX tells only the seeds from 1 to this apart. */
    public static final int SEEDS = 2_147_483_562;

    /** The mean wind speed in m/s. */
    public double wind() {
        return Objects.requireNonNull(conditions.get("wind"), "a run needs a wind speed");
    }
}
