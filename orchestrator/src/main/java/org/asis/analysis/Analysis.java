package org.asis.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.asis.analysis.check.ChannelChecks;
import org.asis.analysis.check.CheckFindings;
import org.asis.analysis.check.FitFindings;
import org.asis.analysis.check.RunFindings;
import org.asis.analysis.climb.ClimbAnalysis;
import org.asis.campaign.Campaign;
import org.asis.campaign.ChannelSettings;
import org.asis.campaign.Estimation;
import org.asis.campaign.Method;
import org.asis.campaign.Setup;
import org.asis.campaign.Target;
import org.asis.campaign.strata.Cell;
import org.asis.campaign.strata.Grid;
import org.asis.estimate.Exceedance;
import org.asis.estimate.Interval;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.loop.CampaignLoop;
import org.asis.model.Sample;
import org.asis.model.WindBin;
import org.asis.result.CampaignResult;
import org.asis.result.CampaignResult.ChannelResult;
import org.asis.result.CampaignResult.Level;
import org.asis.result.CampaignResult.Poe;
import org.asis.sample.ChannelSample;
import org.asis.sample.Fit;
import org.asis.sample.Observations;
import org.asis.sample.SampledRuns;
import org.asis.stage.Status;
import org.jspecify.annotations.Nullable;

/** Computes what a campaign asks for from its runs. Running, resuming, estimating and studying all come through here. */
public final class Analysis {
    private Analysis() {}

    /** The result of a campaign's finished iterations, under the given status. */
    public static CampaignResult of(CampaignLoop loop, Status status) {
        return loop.ordinary().runsFinished() == 0
                ? document(loop.setup().campaign(), null, status, List.of(), List.of(FindingType.NO_ESTIMATE.of()))
                : of(
                        loop.setup(),
                        loop.ordinary().observations(),
                        status,
                        loop.findings(status),
                        ClimbAnalysis.of(loop));
    }

    /** The result of all the runs of a database. */
    public static CampaignResult of(Setup setup, SampledRuns runs) {
        return of(setup, runs.observations(), Status.DATABASE_EXHAUSTED, runs.findings(), Map.of());
    }

    private static CampaignResult of(
            Setup setup,
            Observations observations,
            Status status,
            List<Finding> known,
            Map<Integer, ClimbAnalysis> climbs) {
        Campaign campaign = setup.campaign();
        List<ChannelResult> channels = new ArrayList<>(channels(campaign, observations, true));
        climbs.forEach((index, climb) -> channels.set(index, climb.joined(channels.get(index))));
        List<Finding> findings = new ArrayList<>(setup.findings());
        findings.addAll(known);
        findings.addAll(RunFindings.of(setup, observations));
        climbs.values().forEach(climb -> findings.addAll(climb.findings()));
        findings.addAll(FitFindings.of(campaign.estimate().method(), observations, channels));
        findings.addAll(CheckFindings.of(campaign, channels));
        return document(campaign, observations, status, channels, findings);
    }

    private static CampaignResult document(
            Campaign campaign,
            @Nullable Observations observations,
            Status status,
            List<ChannelResult> channels,
            List<Finding> warnings) {
        Grid grid = campaign.grid();
        double covered = grid.coveredProbability();
        List<Finding> findings = new ArrayList<>(warnings);
        findings.add(FindingType.COVERED_WIND.of(100 * covered, 100 * Math.max(0, 1 - covered)));
        Method method = campaign.estimate().method();
        if (channels.stream().anyMatch(ChannelResult::climbed)) {
            findings.add(FindingType.INTERVAL_SCOPE__CLIMB.of());
        }
        if (!campaign.estimate().targets().isEmpty()
                && (channels.isEmpty() || !channels.stream().allMatch(ChannelResult::climbed))) {
            findings.add(
                    method.isAuto()
                            ? FindingType.INTERVAL_SCOPE__SHAPE.of()
                            : FindingType.INTERVAL_SCOPE__NOISE.of(method.name()));
        }
        return new CampaignResult(
                CampaignResult.FORMAT,
                campaign.name(),
                campaign.seed(),
                status,
                observations == null ? 0 : observations.design().runs(),
                observations == null ? 0 : observations.failed().cardinality(),
                observations == null ? 0 : observations.failedProbability(),
                campaign.estimate().confidence(),
                covered,
                Finding.messages(findings, Finding.Severity.WARNING),
                Finding.messages(findings, Finding.Severity.NOTE),
                findings,
                IntStream.range(0, grid.cells().size())
                        .mapToObj(stratum -> bin(grid, stratum, observations))
                        .toList(),
                channels);
    }

    private static CampaignResult.Bin bin(Grid grid, int stratum, @Nullable Observations observations) {
        Cell cell = grid.cells().get(stratum);
        Map<String, Object> axes = new LinkedHashMap<>();
        for (String axis : grid.furtherAxes()) {
            axes.put("class", cell.number());
            axes.put(axis, cell.classOn(axis).value());
            axes.put(axis + "From", cell.classOn(axis).low());
            axes.put(axis + "To", cell.classOn(axis).high());
        }
        WindBin bin = cell.bin();
        double probability = grid.strata().get(stratum).probability();
        int runs = observations == null ? 0 : observations.design().runsIn(stratum);
        return new CampaignResult.Bin(bin.centre(), Math.max(0, bin.low()), bin.high(), axes, probability, runs);
    }

    /** Every channel's estimates, with or without the checks, which cost up to six further fits. */
    public static List<ChannelResult> channels(Campaign campaign, Observations observations, boolean checked) {
        Estimation estimation = campaign.estimate();
        String method = estimation.method().name();
        return observations.channels().parallelStream()
                .map(channel -> {
                    ChannelSettings settings = channel.settings();
                    List<Level> levels = new ArrayList<>();
                    for (Fit fit : channel.fits(estimation)) {
                        Target target = estimation.targets().get(levels.size());
                        Double empirical = channel.empiricalLoad(target.poe());
                        levels.add(Level.of(target, empirical, fit, method, settings.safetyFactor()));
                    }
                    return new ChannelResult(
                            settings.name(),
                            settings.extreme(),
                            settings.label(),
                            channel.heading().unit(),
                            settings.output().components(),
                            settings.safetyFactor(),
                            poes(channel, observations.failed(), estimation.confidence()),
                            levels,
                            checked ? new ChannelChecks(campaign, channel, observations.names(), levels).make() : null,
                            null);
                })
                .toList();
    }

    /** A channel's POE at each load that the campaign asks for. */
    public static List<Poe> poes(ChannelSample channel, BitSet failed, double confidence) {
        Sample sample = channel.sample();
        List<Poe> poes = new ArrayList<>();
        for (double load : channel.settings().loads()) {
            double oriented = channel.signed(load);
            double poe = Exceedance.poe(sample, oriented);
            Interval interval = Exceedance.interval(sample, oriented, confidence);
            double pooled = Exceedance.pooled(sample, oriented);
            double ifFailedExceed = failed.isEmpty() ? poe : Exceedance.poe(sample, oriented, failed::get);
            poes.add(new Poe(load, poe, interval.low(), interval.high(), pooled, ifFailedExceed));
        }
        return poes;
    }
}
