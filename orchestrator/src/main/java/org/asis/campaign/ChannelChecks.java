package org.asis.campaign;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.asis.campaign.CampaignResult.Fit;
import org.asis.campaign.CampaignResult.Level;
import org.asis.estimate.BinnedRuns;
import org.asis.estimate.BlockDependence;
import org.asis.estimate.EnoughRuns;
import org.asis.estimate.Exceedance;
import org.asis.estimate.LargestRuns;
import org.asis.estimate.LastBin;
import org.asis.estimate.RunsNeeded;
import org.asis.estimate.TailKnee;
import org.asis.model.Design;
import org.asis.model.Extreme;
import org.asis.model.Sample;
import org.jspecify.annotations.Nullable;

/** Makes one channel's {@link Checks}. They cost up to six further fits, so only final results get them. */
final class ChannelChecks {

    /** A copy of a larger sample would strain the heap. */
    private static final long MOST_PEAKS_TO_REFIT = 1_000_000;

    private static final double DOMINANT_SHIFT = 0.2;

    private final Campaign campaign;
    private final Observations observations;
    private final int channel;
    private final List<Level> levels;
    private final Extreme extreme;
    private final Sample sample;
    private final BinnedRuns binned;
    private final LargestRuns largest;
    private final @Nullable Level rarest;

    ChannelChecks(Campaign campaign, Observations observations, int channel, List<Level> levels) {
        this.campaign = campaign;
        this.observations = observations;
        this.channel = channel;
        this.levels = levels;
        this.extreme = campaign.channels().get(channel).extreme();
        this.sample = observations.samples().get(channel);
        this.binned = BinnedRuns.of(sample);
        this.largest = LargestRuns.of(binned);
        this.rarest = levels.stream()
                .min(Comparator.comparingDouble(level -> level.target().poe()))
                .orElse(null);
    }

    Checks make() {
        Checks.Run top = largest.runs().isEmpty() ? null : run(largest.runs().get(0));
        Checks.Outlier outlier = largest.outlier()
                .map(found -> new Checks.Outlier(
                        named(top != null && top.index() == found.run() ? top : run(found.run())),
                        extreme.orient(found.percentile()),
                        found.chance()))
                .orElse(null);
        Checks.Reach reach = top == null ? null : reach(top.index());
        return new Checks(
                BlockDependence.byLength(binned),
                IntStream.range(0, campaign.strata().size()).mapToObj(this::bin).toList(),
                TailKnee.of(sample).orElse(null),
                reach,
                top != null && (top.dominates() || (reach != null && reach.isBelowPeak())) ? named(top) : top,
                outlier,
                LastBin.of(binned, largest).orElse(null),
                runsNeeded());
    }

    private Checks.Bin bin(int stratum) {
        double[] maxima = binned.maximaIn(stratum);
        return new Checks.Bin(
                stratum,
                maxima.length,
                largest.countIn(stratum),
                maxima.length < EnoughRuns.MIN_RUNS ? null : EnoughRuns.of(maxima));
    }

    private Checks.@Nullable Reach reach(int top) {
        if (rarest == null || rarest.fit().load() == null) {
            return null;
        }
        double peak = sample.runMaximum(top);
        double smallest = IntStream.range(0, campaign.strata().size())
                .mapToObj(binned::maximaIn)
                .filter(maxima -> maxima.length > 0)
                .mapToDouble(maxima -> maxima[0])
                .min()
                .orElse(Double.NaN);
        double past = extreme.orient(rarest.fit().load()) - peak;
        double poe = rarest.target().poe();
        return new Checks.Reach(
                poe,
                Exceedance.poe(sample, Math.nextDown(peak)) / poe,
                past / Math.abs(peak),
                past / (peak - smallest));
    }

    private Checks.Run run(int index) {
        Design design = sample.design();
        Double without = null;
        double shift = Double.NaN;
        boolean dominates = false;
        if (rarest != null
                && rarest.fit().load() != null
                && design.runs() > 1
                && (long) design.runs() * sample.blocksPerRun() <= MOST_PEAKS_TO_REFIT) {
            double load = rarest.fit().load();
            Fit other = Analysis.fits(campaign, largest.without(index), channel).get(levels.indexOf(rarest));
            without = other.load();
            if (without != null) {
                shift = without / load - 1;
                dominates = Math.abs(shift) > DOMINANT_SHIFT
                        && (load < Objects.requireNonNull(other.low()) || load > Objects.requireNonNull(other.high()));
            }
        }
        return new Checks.Run(
                index,
                design.stratumOf(index),
                extreme.orient(sample.runMaximum(index)),
                without,
                shift,
                dominates,
                null);
    }

    private Checks.Run named(Checks.Run run) {
        return run.named(observations.names().apply(run.index()));
    }

    private @Nullable RunsNeeded runsNeeded() {
        double target = Checks.targetCov(campaign);
        double cov = worstCov(sample, () -> levels.stream().map(Level::fit).toList());
        if (!Double.isFinite(cov)) {
            return null;
        }
        return levels.isEmpty()
                ? new RunsNeeded(sample.design().runs(), cov, target, RunsNeeded.COUNTING_RATE)
                : RunsNeeded.measured(
                        binned, cov, target, part -> worstCov(part, () -> Analysis.fits(campaign, part, channel)));
    }

    private double worstCov(Sample of, Supplier<List<Fit>> fits) {
        return StopRule.covs(campaign, of, channel, fits).max().orElse(Double.NaN);
    }
}
