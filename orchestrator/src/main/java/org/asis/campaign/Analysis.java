package org.asis.campaign;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.campaign.CampaignResult.Fit;
import org.asis.campaign.CampaignResult.Level;
import org.asis.campaign.CampaignResult.Poe;
import org.asis.estimate.Exceedance;
import org.asis.estimate.LoadEstimate;
import org.asis.model.Design;
import org.asis.model.Extreme;
import org.asis.model.Sample;

/** Computes what a campaign asks for from its runs. Running, resuming, estimating and studying all come through here. */
public final class Analysis {
    private Analysis() {}

    /** The whole result, with warnings that the caller knows of ahead of those that the runs give. */
    static CampaignResult result(Setup setup, Observations observations, Status status, List<String> known) {
        Campaign campaign = setup.campaign();
        Design design = observations.design();
        List<ChannelResult> channels = channels(setup, observations, true);
        List<String> warnings = new ArrayList<>(setup.warnings());
        warnings.addAll(known);
        warnings.addAll(Warnings.ofRuns(campaign, observations));
        warnings.addAll(Warnings.ofFits(campaign, observations, channels));
        warnings.addAll(CheckWarnings.of(campaign, channels));
        List<Integer> runsByBin = IntStream.range(0, campaign.strata().size())
                .mapToObj(design::runsIn)
                .toList();
        return new CampaignResult(
                campaign,
                status,
                design.runs(),
                observations.failed().cardinality(),
                observations.failedProbability(),
                runsByBin,
                warnings,
                channels);
    }

    /** Every channel's estimates, without checks. */
    public static List<ChannelResult> channels(Setup setup, Observations observations) {
        return channels(setup, observations, false);
    }

    private static List<ChannelResult> channels(Setup setup, Observations observations, boolean checked) {
        Campaign campaign = setup.campaign();
        return IntStream.range(0, campaign.channels().size())
                .parallel()
                .mapToObj(channel -> {
                    List<Level> levels = levels(campaign, observations.samples().get(channel), channel);
                    return new ChannelResult(
                            campaign.channels().get(channel),
                            observations.headings().get(channel).unit(),
                            campaign.outputs().get(channel).components(),
                            campaign.safetyFactors().get(channel),
                            poes(campaign, observations, channel),
                            levels,
                            checked ? new ChannelChecks(campaign, observations, channel, levels).make() : null);
                })
                .toList();
    }

    static List<Poe> poes(Campaign campaign, Observations observations, int channel) {
        Sample sample = observations.samples().get(channel);
        BitSet failed = observations.failed();
        List<Poe> poes = new ArrayList<>();
        for (double load : campaign.estimate().loads().get(channel)) {
            double oriented = campaign.channels().get(channel).extreme().orient(load);
            double poe = Exceedance.poe(sample, oriented);
            poes.add(new Poe(
                    load,
                    poe,
                    Exceedance.interval(sample, oriented, campaign.estimate().confidence()),
                    Exceedance.pooled(sample, oriented),
                    failed.isEmpty() ? poe : Exceedance.poe(sample, oriented, failed::get)));
        }
        return poes;
    }

    /** A channel's load at each POE that the campaign asks for. */
    public static List<Fit> fits(Campaign campaign, Sample sample, int channel) {
        Campaign.Estimate settings = campaign.estimate();
        if (settings.targets().isEmpty()) {
            return List.of();
        }
        List<Double> poes =
                settings.targets().stream().map(Campaign.Target::poe).toList();
        return settings.method().extrapolation().loads(sample, poes, settings.confidence()).stream()
                .map(estimate ->
                        withSign(estimate, campaign.channels().get(channel).extreme()))
                .toList();
    }

    private static Fit withSign(LoadEstimate estimate, Extreme extreme) {
        if (estimate instanceof LoadEstimate.Fitted fitted) {
            double one = extreme.orient(fitted.interval().low());
            double other = extreme.orient(fitted.interval().high());
            return new Fit(
                    extreme.orient(fitted.load()),
                    Math.min(one, other),
                    Math.max(one, other),
                    fitted.load() == 0 ? null : fitted.standardError() / Math.abs(fitted.load()),
                    fitted.belowFittedPeaks(),
                    fitted.quantiles().stream().map(extreme::orient).sorted().toList(),
                    null);
        }
        return new Fit(null, null, null, null, false, List.of(), ((LoadEstimate.Failed) estimate).reason());
    }

    private static List<Level> levels(Campaign campaign, Sample sample, int channel) {
        Extreme extreme = campaign.channels().get(channel).extreme();
        List<Fit> fits = fits(campaign, sample, channel);
        List<Level> levels = new ArrayList<>();
        for (Campaign.Target target : campaign.estimate().targets()) {
            OptionalDouble empirical = Exceedance.empiricalLoad(sample, target.poe());
            levels.add(new Level(
                    target,
                    empirical.isPresent() ? extreme.orient(empirical.getAsDouble()) : null,
                    fits.get(levels.size())));
        }
        return levels;
    }
}
