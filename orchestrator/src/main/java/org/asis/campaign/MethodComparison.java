package org.asis.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.asis.campaign.CampaignResult.Fit;
import org.asis.estimate.Exceedance;
import org.asis.estimate.FittedTail;
import org.asis.model.Channel;
import org.asis.model.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Several extrapolations of the same runs, side by side. Loads are unfactored, and have their own sign.
 *
 * @param campaign the settings behind it
 * @param runs how many runs were fitted
 * @param levels one per channel and requested POE
 * @param warnings what is special about the runs
 */
public record MethodComparison(Campaign campaign, int runs, List<Level> levels, List<String> warnings) {
    /** One channel's load at one POE, by each method. {@code extremeRun} is the worst that any run reached. */
    public record Level(
            Channel channel,
            String unit,
            Campaign.Target target,
            @Nullable Double empirical,
            @Nullable Double extremeRun,
            List<Entry> entries) {}

    /** One method's load or failure, and the reasons to doubt that load, as clauses. */
    public record Entry(String method, Fit fit, List<String> caveats) {}

    /** Compares every method that the campaign could have asked for. */
    public static MethodComparison of(Setup setup, Observations observations) {
        return of(setup, observations, setup.campaign().estimate().methods());
    }

    /** Compares the given methods, in their order. */
    public static MethodComparison of(Setup setup, Observations observations, List<Campaign.Method> methods) {
        Campaign campaign = setup.campaign();
        List<Level> levels = new ArrayList<>();
        for (int channel = 0; channel < campaign.channels().size(); channel++) {
            levels.addAll(levels(campaign, observations, channel, methods));
        }
        List<String> warnings = new ArrayList<>(setup.warnings());
        warnings.addAll(Warnings.ofRuns(campaign, observations));
        return new MethodComparison(campaign, observations.design().runs(), levels, warnings);
    }

    private static List<Level> levels(
            Campaign campaign, Observations observations, int index, List<Campaign.Method> methods) {
        Channel channel = campaign.channels().get(index);
        Sample sample = observations.samples().get(index);
        List<List<Entry>> byMethod = methods.parallelStream()
                .map(method -> entries(campaign.with(method), sample, index))
                .toList();
        OptionalDouble largest = IntStream.range(0, sample.design().runs())
                .mapToDouble(sample::runMaximum)
                .filter(Double::isFinite)
                .max();
        List<Campaign.Target> targets = campaign.estimate().targets();
        return IntStream.range(0, targets.size())
                .mapToObj(i -> new Level(
                        channel,
                        observations.headings().get(index).unit(),
                        targets.get(i),
                        signed(Exceedance.empiricalLoad(sample, targets.get(i).poe()), channel),
                        signed(largest, channel),
                        byMethod.stream().map(entries -> entries.get(i)).toList()))
                .toList();
    }

    /** The campaign's own method at each of its POEs. */
    public static List<Entry> entries(Campaign campaign, Sample sample, int channel) {
        List<Fit> fits = Analysis.fits(campaign, sample, channel);
        return IntStream.range(0, fits.size())
                .mapToObj(i ->
                        entry(campaign, sample, campaign.estimate().targets().get(i), fits.get(i)))
                .toList();
    }

    /** A fit of the campaign's own method, with its caveats. */
    public static Entry entry(Campaign campaign, Sample sample, Campaign.Target target, Fit fit) {
        Campaign.Method method = campaign.estimate().method();
        List<String> caveats = new ArrayList<>();
        if (fit.failure() == null) {
            caveats.addAll(method.extrapolation().caveats(sample, target.poe()));
        }
        if (fit.belowFittedPeaks()) {
            caveats.add("it used only larger peaks than this load");
        }
        return new Entry(method.name(), fit, caveats);
    }

    /** The campaign's own method at its first POE, without the interval that takes nearly all the time. */
    public static Entry withoutInterval(Campaign campaign, Sample sample, int channel) {
        Campaign.Target target = campaign.estimate().targets().get(0);
        FittedTail tail = campaign.estimate().method().extrapolation().fit(sample);
        String failure = tail.failureAt(target.poe()).orElse(null);
        Double load =
                failure == null ? campaign.channels().get(channel).extreme().orient(tail.loadAt(target.poe())) : null;
        return entry(campaign, sample, target, new Fit(load, null, null, null, false, List.of(), failure));
    }

    private static @Nullable Double signed(OptionalDouble load, Channel channel) {
        return load.isPresent() ? channel.extreme().orient(load.getAsDouble()) : null;
    }
}
