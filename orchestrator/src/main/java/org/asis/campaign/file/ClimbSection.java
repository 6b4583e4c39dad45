package org.asis.campaign.file;

import java.util.List;
import org.asis.campaign.ChannelSettings;
import org.asis.campaign.ClimbSettings;
import org.asis.campaign.Estimation;
import org.asis.campaign.yaml.Setting;
import org.asis.input.Decimals;
import org.asis.peaks.Window;

/** Reads the {@code climb} key. */
final class ClimbSection {
    private static final String BUDGET = "300";
    private static final String LEAD_IN = "40";
    private static final String WINDOW = "20";

    private static final String DONORS = "128";
    private static final int MOST_DONORS = 4096;

    private ClimbSection() {}

    static ClimbSettings read(Setting climb, Window run, List<ChannelSettings> channels, Estimation estimate) {
        if (!climb.isPresent()) {
            return ClimbSettings.NONE;
        }
        climb.section("channels", "budget", "leadIn", "window", "donors");
        if (estimate.targets().isEmpty()) {
            throw climb.fault(
                    "no load is asked for, so there is nothing to climb to",
                    "give estimate.returnPeriods or estimate.poe, or remove climb");
        }
        if (climb.get("channels").isPresent() && climb.get("channels").list().isEmpty()) {
            throw climb.faultIn(
                    "channels", "the list is empty", "name the channels that are to climb, or remove climb");
        }
        double budget = climb.get("budget")
                .or(BUDGET)
                .number(runs -> runs >= 1 && runs <= 1e6, "a number of ordinary runs from 1 to 1000000");
        double leadIn = climb.get("leadIn").or(LEAD_IN).positive();
        double window =
                climb.get("window").or(WINDOW).number(seconds -> seconds >= 1, "a number of seconds of at least 1");
        if (2 * leadIn + window > run.duration()) {
            throw climb.fault(
                    "a short run with twice its lead-in, which the climb makes as a check, takes "
                            + Decimals.format(2 * leadIn + window)
                            + " s, and the wind of an ordinary run may repeat after " + Decimals.format(run.duration())
                            + " s",
                    "shorten climb.leadIn or climb.window, or lengthen run.duration");
        }
        return new ClimbSettings(
                ChannelSection.chosen(climb.get("channels"), channels),
                budget * run.end(),
                new Window(leadIn, window, window),
                climb.get("donors").or(DONORS).whole(2, MOST_DONORS));
    }
}
