package org.asis.campaign;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.asis.model.Design;
import org.asis.model.Sample;
import org.asis.simulator.program.ProgramSpec;
import org.asis.simulator.replay.Placeholders;
import org.asis.simulator.replay.ReplaySpec;

/** Warns of patterns in a channel's peaks that come from the way the runs were made, and not from the turbine. */
final class PeakChecks {
    /** The chance of a false alarm about the first block, per channel. */
    private static final double FALSE_ALARM = 1e-3;

    /** In a large database any excess is significant, and one of less than half does not matter. */
    private static final double LEAST_EXCESS = 1.5;

    private final Campaign campaign;
    private final Observations observations;
    private final Sample sample;
    private final Design design;
    private final int channel;
    private final String label;

    PeakChecks(Campaign campaign, Observations observations, int channel) {
        this.campaign = campaign;
        this.observations = observations;
        this.sample = observations.samples().get(channel);
        this.design = observations.design();
        this.channel = channel;
        this.label = campaign.labelOf(campaign.channels().get(channel));
    }

    List<String> warnings() {
        return Stream.of(cutName(), firstBlock(), copies(), placeholder(), largestFailed())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> cutName() {
        String name = campaign.channels().get(channel).name();
        return Optional.of(observations.headings().get(channel).name())
                .filter(read -> !read.equalsIgnoreCase(name))
                .map(read ->
                        name + " is read from the channel '" + read + "', as OpenFAST cuts names to ten characters.");
    }

    /** In a settled run, each block is equally likely to hold the largest peak. */
    private Optional<String> firstBlock() {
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
                .mapToObj(bin -> label + ": " + first[bin] + " of the " + runs[bin] + " runs"
                        + (bin == bins ? "" : " in the " + campaign.nameOf(bin))
                        + " peak in the first of their " + blocks + " blocks, so the start-up may be counted as load. "
                        + "Lengthen the transient, or start the runs nearer their steady state (simulator.initial).")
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
    private Optional<String> copies() {
        boolean fromTimeSeries = campaign.simulator() instanceof ProgramSpec
                || (campaign.simulator() instanceof ReplaySpec replay
                        && replay.outputs() != null
                        && !replay.replacement());
        Set<List<Double>> seen = new HashSet<>();
        int copies = 0;
        for (int run = 0; fromTimeSeries && run < design.runs(); run++) {
            int index = run;
            List<Double> peaks = IntStream.range(0, sample.blocksPerRun())
                    .mapToObj(block -> sample.peak(index, block))
                    .toList();
            copies += !observations.failed().get(run) && !seen.add(peaks) ? 1 : 0;
        }
        return copies > (sample.blocksPerRun() > 1 ? 0 : design.runs() / 2)
                ? Optional.of(
                        label + ": " + copies
                                + " run(s) have exactly the peaks of another. If seeds or files repeat, or the program ignores its seed, the estimates are wrong.")
                : Optional.empty();
    }

    /** A database is searched for these as it is read. */
    private Optional<String> placeholder() {
        if (!(campaign.simulator() instanceof ProgramSpec)) {
            return Optional.empty();
        }
        int blocks = sample.blocksPerRun();
        double[] peaks = IntStream.range(0, design.runs() * blocks)
                .mapToDouble(row -> sample.peak(row / blocks, row % blocks))
                .map(peak -> Double.isFinite(peak)
                        ? campaign.channels().get(channel).extreme().orient(peak)
                        : Double.NaN)
                .toArray();
        return Placeholders.find(label, peaks, row -> "in run " + (row / blocks + 1));
    }

    private Optional<String> largestFailed() {
        if (observations.failed().isEmpty()) {
            return Optional.empty();
        }
        int largest = 0;
        for (int run = 1; run < design.runs(); run++) {
            largest = sample.runMaximum(run) > sample.runMaximum(largest) ? run : largest;
        }
        return observations.failed().get(largest) && Double.isFinite(sample.runMaximum(largest))
                ? Optional.of(
                        label
                                + ": the largest peak is that of a failed run. Check that it is a load, and not the solver blowing up.")
                : Optional.empty();
    }
}
