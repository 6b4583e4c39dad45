package org.asis.decide;

import java.util.List;
import org.asis.campaign.Campaign;
import org.asis.input.Heading;
import org.asis.model.Extreme;

/**
 * One design's extrapolated load, unfactored and with its own sign.
 *
 * @param design the result's folder, as the user named it
 * @param channel the channel's name
 * @param extreme which end of its range counts
 * @param unit its unit, or empty
 * @param poe the load's POE
 * @param load the estimate
 * @param quantiles equally probable values of it
 * @param safetyFactor the channel's partial safety factor
 * @param origin how it came about
 */
public record DesignLoad(
        String design,
        String channel,
        Extreme extreme,
        String unit,
        double poe,
        double load,
        List<Double> quantiles,
        double safetyFactor,
        Origin origin) {

    /** What bears on the trust in a comparison. {@code wind} has the bins' probabilities, and an unknown seed is empty. */
    public record Origin(
            String fit, String seed, List<Double> wind, boolean endedEarly, int failedRuns, int warnings) {}

    /** The channel as {@code --channel} names it. */
    public String label() {
        return channel + ":" + Campaign.keyword(extreme);
    }

    String plainUnit() {
        return Heading.plainUnit(unit);
    }
}
