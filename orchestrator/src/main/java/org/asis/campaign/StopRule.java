package org.asis.campaign;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.asis.estimate.Exceedance;
import org.asis.model.Extreme;
import org.asis.model.Sample;
import org.asis.model.TenMinutes;

/** Decides from the runs alone whether {@code stop.cov} is met, so that a resumed campaign decides the same. */
final class StopRule {
    /** So many checkpoints in a row must be precise, since a single one may be luck. */
    private static final int IN_A_ROW = 3;

    private final Campaign campaign;
    private final IntFunction<Observations> firstIterations;
    private final Map<Integer, Boolean> verdicts = new HashMap<>();

    StopRule(Campaign campaign, IntFunction<Observations> firstIterations) {
        this.campaign = campaign;
        this.firstIterations = firstIterations;
    }

    boolean isMetAfter(int iterations) {
        if (!Checkpoints.isAfter(iterations)) {
            return false;
        }
        int checkpoint = iterations;
        for (int i = 0; i < IN_A_ROW; i++) {
            if (checkpoint == 0 || !verdicts.computeIfAbsent(checkpoint, this::isPrecise)) {
                return false;
            }
            checkpoint = Checkpoints.lastUpTo(checkpoint - 1);
        }
        return true;
    }

    private boolean isPrecise(int iterations) {
        List<Sample> samples = firstIterations.apply(iterations).samples();
        double limit = campaign.stop().cov().orElseThrow();
        return IntStream.range(0, samples.size())
                .allMatch(channel -> covs(
                                campaign,
                                samples.get(channel),
                                channel,
                                () -> Analysis.fits(campaign, samples.get(channel), channel))
                        .allMatch(cov -> cov < limit));
    }

    /** The coefficients of variation of the requested loads, or with none requested, of the requested POEs. */
    static DoubleStream covs(Campaign campaign, Sample sample, int channel, Supplier<List<CampaignResult.Fit>> fits) {
        Extreme extreme = campaign.channels().get(channel).extreme();
        if (campaign.estimate().targets().isEmpty()) {
            return campaign.estimate().loads().get(channel).stream()
                    .mapToDouble(load -> covOfPoe(sample, extreme.orient(load)));
        }
        return fits.get().stream().mapToDouble(fit -> fit.cov() == null ? Double.NaN : fit.cov());
    }

    private static double covOfPoe(Sample sample, double load) {
        double variance = Exceedance.variance(sample, load);
        double poePerRun = Exceedance.poe(sample, load) * sample.runSeconds() / TenMinutes.SECONDS;
        return variance > 0 ? Math.sqrt(variance) / poePerRun : Double.NaN;
    }
}
