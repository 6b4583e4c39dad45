package org.asis.analysis.check;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.asis.campaign.Setup;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.model.Design;
import org.asis.model.Sample;
import org.asis.peaks.Placeholders;
import org.asis.sample.ChannelSample;
import org.asis.sample.Observations;

/** Warns of patterns in a channel's peaks that come from the way the runs were made, and not from the turbine. */
final class PeakChecks {
    /** The chance of a false alarm about the first block, per channel. */
    private static final double FALSE_ALARM = 1e-3;

    /** In a large database any excess is significant, and one of less than half does not matter. */
    private static final double LEAST_EXCESS = 1.5;

    private final Setup setup;
    private final Observations observations;
    private final ChannelSample channel;
    private final Sample sample;
    private final Design design;
    private final String label;

    PeakChecks(Setup setup, Observations observations, ChannelSample channel) {
        this.setup = setup;
        this.observations = observations;
        this.channel = channel;
        this.sample = channel.sample();
        this.design = observations.design();
        this.label = channel.settings().label();
    }

    List<Finding> findings() {
        return Stream.of(cutName(), firstBlock(), copies(), placeholder(), largestFailed())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Finding> cutName() {
        String name = channel.settings().name();
        return Optional.of(channel.heading().name())
                .filter(read -> !read.equalsIgnoreCase(name))
                .map(read -> FindingType.CUT_NAME__READ.of(name, read).about(List.of(label)));
    }

    /** In a settled run, each block is equally likely to hold the largest peak. */
    private Optional<Finding> firstBlock() {
        int blocks = sample.blocksPerRun();
        int bins = design.strata().size();
        // The last element counts all bins together.
        int[] runs = new int[bins + 1];
        int[] first = new int[bins + 1];
        for (int run = 0; blocks > 1 && run < design.runs(); run++) {
            if (!observations.failed().get(run)) {
                int hit = peaksInFirstBlock(run) ? 1 : 0;
                runs[design.stratumOf(run)]++;
                first[design.stratumOf(run)] += hit;
                runs[bins]++;
                first[bins] += hit;
            }
        }
        return IntStream.iterate(bins, bin -> bin >= 0, bin -> bin - 1)
                .filter(bin -> first[bin] > LEAST_EXCESS * runs[bin] / blocks
                        && 1
                                        - new BinomialDistribution(null, runs[bin], 1.0 / blocks)
                                                .cumulativeProbability(first[bin] - 1)
                                < FALSE_ALARM / (bins + 1))
                .mapToObj(bin -> bin == bins
                        ? FindingType.START_UP.of(label, first[bin], runs[bin], "", blocks)
                        : FindingType.START_UP
                                .of(
                                        label,
                                        first[bin],
                                        runs[bin],
                                        FindingType.START_UP.phrase(
                                                "bin", setup.campaign().grid().nameOf(bin)),
                                        blocks)
                                .in(List.of(bin)))
                .findFirst();
    }

    private boolean peaksInFirstBlock(int run) {
        int block = 1;
        while (block < sample.blocksPerRun() && sample.peak(run, block) < sample.peak(run, 0)) {
            block++;
        }
        return block == sample.blocksPerRun();
    }

    /** Simulations of different seeds do not agree in every block. A table's rounded single peaks may. */
    private Optional<Finding> copies() {

        Set<List<Double>> seen = new HashSet<>();
        int copies = 0;
        for (int run = 0; setup.simulator().givesDistinctRuns() && run < design.runs(); run++) {
            int index = run;
            List<Double> peaks = IntStream.range(0, sample.blocksPerRun())
                    .mapToObj(block -> sample.peak(index, block))
                    .toList();
            copies += !observations.failed().get(run) && !seen.add(peaks) ? 1 : 0;
        }
        return copies > (sample.blocksPerRun() > 1 ? 0 : design.runs() / 2)
                ? Optional.of(FindingType.DUPLICATE_RUNS__PEAKS.of(label, copies))
                : Optional.empty();
    }

    /** A database is searched for these as it is read. */
    private Optional<Finding> placeholder() {
        if (setup.simulator().programs().isEmpty()) {
            return Optional.empty();
        }
        int blocks = sample.blocksPerRun();
        double[] peaks = IntStream.range(0, design.runs() * blocks)
                .mapToDouble(row -> sample.peak(row / blocks, row % blocks))
                .map(peak -> Double.isFinite(peak) ? channel.signed(peak) : Double.NaN)
                .toArray();
        return Placeholders.find(
                label,
                peaks,
                row -> "in run " + observations.names().apply(row / blocks).number());
    }

    private Optional<Finding> largestFailed() {
        if (observations.failed().isEmpty()) {
            return Optional.empty();
        }
        int largest = 0;
        for (int run = 1; run < design.runs(); run++) {
            largest = sample.runMaximum(run) > sample.runMaximum(largest) ? run : largest;
        }
        return observations.failed().get(largest) && Double.isFinite(sample.runMaximum(largest))
                ? Optional.of(FindingType.LARGEST_RUN_FAILED.of(label))
                : Optional.empty();
    }
}
