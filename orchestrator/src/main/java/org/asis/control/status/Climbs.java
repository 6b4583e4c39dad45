package org.asis.control.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.asis.analysis.climb.ClimbAnalysis;
import org.asis.campaign.Campaign;
import org.asis.campaign.ChannelSettings;
import org.asis.climb.ClimbEstimate;
import org.asis.loop.CampaignLoop;
import org.asis.result.CampaignResult.ChannelResult;
import org.asis.stage.climb.ChannelClimb;

/**
 * A campaign's climbs at one moment. It reads the loop, so it is made on the loop's thread.
 *
 * @param channels each channel's estimates, with a climb's loads in place of the fit's once it has reached them
 * @param standings how far each climb is
 */
record Climbs(List<ChannelResult> channels, List<CampaignStatus.Climb> standings) {
    /** The POEs that are tried lie this factor apart, up to the commonest. */
    private static final double STEP = Math.sqrt(10);

    private static final double COMMONEST = 0.1;

    /** From the fits' estimates so far, if there are any yet. */
    static Climbs of(CampaignLoop loop, List<ChannelResult> fitted) {
        List<ChannelResult> channels = new ArrayList<>(fitted);
        if (!fitted.isEmpty() && haveBegun(loop)) {
            ClimbAnalysis.of(loop).forEach((index, climb) -> channels.set(index, climb.joined(fitted.get(index))));
        }
        return new Climbs(channels, standings(loop));
    }

    /** The ordinary runs can be taken up again after a climb has begun, by a larger {@code stop.maxRuns}. */
    static boolean haveBegun(CampaignLoop loop) {
        return loop.ordinary().runsFinished() > 0
                && (loop.ordinary().status() != null
                        || loop.runsPlanned() > loop.ordinary().runsPlanned());
    }

    static List<CampaignStatus.Climb> standings(CampaignLoop loop) {
        return loop.setup().campaign().climb().channels().stream()
                .map(index -> standing(loop, index))
                .toList();
    }

    static CampaignStatus.Climb standing(CampaignLoop loop, int index) {
        Campaign campaign = loop.setup().campaign();
        ChannelSettings channel = campaign.channels().get(index);
        if (!haveBegun(loop)) {
            return new CampaignStatus.Climb(channel.label(), "", 0, 0, null, null);
        }
        ChannelClimb climb = Objects.requireNonNull(loop.climb().climbs().get(index));
        String unit =
                loop.ordinary().observations().channels().get(index).heading().unit();
        double share = shareOfBudget(campaign, climb);
        ClimbEstimate estimate = new ClimbEstimate(climb.climb());
        for (double poe = climb.rarestPoe(); poe <= Math.max(COMMONEST, climb.rarestPoe()); poe *= STEP) {
            Optional<ClimbEstimate.Load> load = estimate.at(poe).filter(ClimbEstimate.Load::isReached);
            if (load.isPresent()) {
                return new CampaignStatus.Climb(
                        channel.label(),
                        unit,
                        climb.runsFinished(),
                        share,
                        poe,
                        channel.extreme().orient(load.get().load()));
            }
        }
        return new CampaignStatus.Climb(channel.label(), unit, climb.runsFinished(), share, null, null);
    }

    static double shareOfBudget(Campaign campaign, ChannelClimb climb) {
        return climb.secondsFinished() / campaign.climb().seconds();
    }
}
