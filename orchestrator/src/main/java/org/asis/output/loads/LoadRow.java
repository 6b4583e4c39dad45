package org.asis.output.loads;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.model.Extreme;
import org.asis.model.Sample;
import org.asis.output.csv.PeakInstants;
import org.asis.peaks.ChannelNames;
import org.asis.peaks.RunDetail;
import org.asis.result.CampaignResult;
import org.asis.result.CampaignResult.ChannelResult;
import org.asis.result.CampaignResult.Level;
import org.asis.result.ClimbResult;
import org.asis.sample.ChannelSample;
import org.asis.sample.Observations;
import org.jspecify.annotations.Nullable;

/**
 * One channel's row of the load table.
 *
 * @param level its main level
 * @param governing the wind bin in which that load is most often exceeded, if the estimate tells
 * @param instant a simulated peak of that bin, if the runs tell what happened then
 */
public record LoadRow(
        ChannelResult channel,
        Level level,
        @Nullable Governing governing,
        @Nullable Instant instant) {
    /** A bin's centre, and its share of the load's exceedances. */
    public record Governing(double wind, double share) {}

    /** The instant of a run's peak, and each channel's value then. */
    public record Instant(long run, double time, double peak, Map<String, Double> values) {}

    /** A row for each channel that is asked for a load. {@code details} gives what the program told of a run, by its id. */
    public static List<LoadRow> of(
            Campaign campaign, CampaignResult result, Observations runs, IntFunction<Optional<RunDetail>> details) {
        return IntStream.range(0, result.channels().size())
                .mapToObj(index -> {
                    ChannelResult channel = result.channels().get(index);
                    return channel.mainLevel()
                            .map(level -> new Source(
                                            campaign,
                                            channel,
                                            runs,
                                            runs.channels().get(index),
                                            details)
                                    .row(level));
                })
                .flatMap(Optional::stream)
                .toList();
    }

    private record Source(
            Campaign campaign,
            ChannelResult channel,
            Observations runs,
            ChannelSample peaks,
            IntFunction<Optional<RunDetail>> details) {
        LoadRow row(Level level) {
            ClimbResult climb = level.extrapolated() == null ? null : channel.climb();
            Governing governing = level.load() == null
                    ? null
                    : governing(
                            climb == null
                                    ? fittedShares(level)
                                    : climb.bins().stream()
                                            .mapToDouble(ClimbResult.Bin::share)
                                            .toArray());
            IntPredicate inBin = stratum -> governing == null || windOf(stratum) == governing.wind;
            Optional<Instant> instant =
                    Optional.ofNullable(climb).flatMap(how -> event(how, inBin)).or(() -> largestPeak(inBin));
            return new LoadRow(channel, level, governing, level.load() == null ? null : instant.orElse(null));
        }

        private double windOf(int stratum) {
            return campaign.grid().cells().get(stratum).bin().centre();
        }

        /** Not every fit has a curve for each stratum. */
        private double[] fittedShares(Level level) {
            return campaign.estimate()
                    .method()
                    .extrapolation()
                    .fit(peaks.sample())
                    .byStratum()
                    .map(curves -> curves.riskShares(level.poe()))
                    .orElse(new double[0]);
        }

        private @Nullable Governing governing(double[] shares) {
            Map<Double, Double> byWind = new TreeMap<>();
            IntStream.range(0, shares.length)
                    .forEach(stratum -> byWind.merge(windOf(stratum), shares[stratum], Double::sum));
            double total = Arrays.stream(shares).sum();
            return byWind.entrySet().stream()
                    .filter(bin -> total > 0)
                    .max(Map.Entry.comparingByValue())
                    .map(bin -> new Governing(bin.getKey(), bin.getValue() / total))
                    .orElse(null);
        }

        /** The events come by their nearness to the load. */
        private Optional<Instant> event(ClimbResult climb, IntPredicate inBin) {
            return Stream.concat(
                            climb.events().stream().filter(event -> inBin.test(event.bin())), climb.events().stream())
                    .findFirst()
                    .map(event -> new Instant(event.run(), event.time(), event.load(), event.contemporaneous()));
        }

        private Optional<Instant> largestPeak(IntPredicate inBin) {
            Sample sample = peaks.sample();
            int largest = -1;
            double peak = Double.NEGATIVE_INFINITY;
            for (int run = 0; run < sample.design().runs(); run++) {
                if ((largest < 0 || sample.runMaximum(run) > peak)
                        && !runs.failed().get(run)
                        && inBin.test(sample.design().stratumOf(run))) {
                    largest = run;
                    peak = sample.runMaximum(run);
                }
            }
            if (largest < 0) {
                return Optional.empty();
            }
            int id = (int) runs.names().apply(largest).number();
            return details.apply(id).flatMap(detail -> instantOf(id, detail));
        }

        private Optional<Instant> instantOf(int id, RunDetail detail) {
            int own = PeakInstants.indexOf(detail, peaks.settings());
            return PeakInstants.of(detail, peaks.settings()).stream()
                    .max(Comparator.comparingDouble(moment -> channel.extreme() == Extreme.ABS
                            ? Math.abs(moment.values()[own])
                            : channel.extreme().orient(moment.values()[own])))
                    .map(moment -> {
                        Map<String, Double> values = new LinkedHashMap<>();
                        IntStream.range(0, moment.values().length)
                                .forEach(index -> values.put(detail.channels().get(index), moment.values()[index]));
                        return new Instant(id, moment.time(), moment.values()[own], values);
                    });
        }
    }

    /** A channel's value at the instant, if there is one and it is known. */
    public @Nullable Double valueOf(String name) {
        if (instant == null) {
            return null;
        }

        return ChannelNames.find(name, List.copyOf(instant.values.keySet()))
                .map(instant.values::get)
                .orElse(name.equalsIgnoreCase(channel.name()) ? Double.valueOf(instant.peak) : null);
    }

    /** The size of the characteristic load over that of the instant's peak. */
    public @Nullable Double scale() {
        return instant == null || level.load() == null || instant.peak == 0
                ? null
                : Math.abs(level.load() / instant.peak);
    }
}
