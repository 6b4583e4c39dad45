package org.asis.simulator;

import java.util.Map;
import java.util.Objects;
import org.asis.input.Decimals;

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

    /** The wind speed's standard deviation in m/s, or NaN if the campaign leaves it to the simulator. */
    public double turbulence() {
        return conditions.getOrDefault("turbulence", Double.NaN);
    }

    /** A turbulence over its wind in percent, without the digits that only rounding gives. */
    public static double intensityOf(double turbulence, double wind) {
        return Math.rint(1e8 * turbulence / wind) / 1e6;
    }

    /** The conditions of a run as messages give them. Its turbulence may be NaN. */
    public static String describe(double wind, double turbulence) {
        return Decimals.format(wind) + " m/s"
                + (Double.isNaN(turbulence) ? "" : " and turbulence " + Decimals.format(turbulence) + " m/s");
    }
}
