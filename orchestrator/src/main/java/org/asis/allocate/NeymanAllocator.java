package org.asis.allocate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.asis.model.Design;
import org.asis.model.Sample;

/**
 * Neyman's allocation for the unbiased POE: shares in proportion to p √q, where q is the probability that a run of the stratum
 * exceeds the load. Counting would leave q at 0 in most strata, so it comes from an exponential tail through the stratum's largest
 * block peaks. It reads the tally's {@linkplain Tally#showSamples samples}.
 */
public final class NeymanAllocator implements Allocator {
    /** The tail's scale is taken to be known as from so many peaks more, since few peaks would make every stratum a candidate. */
    private static final int PRIOR_PEAKS = 10;

    private final List<List<Double>> loads;
    private final int topPeaks;
    private final double exploration;

    private NeymanAllocator(List<List<Double>> loads, int topPeaks, double exploration) {
        this.loads = loads.stream().<List<Double>>map(List::copyOf).toList();
        this.topPeaks = topPeaks;
        this.exploration = Shares.requireExploration(exploration);
    }

    /**
     * Makes the allocator.
     *
     * @param loads for each channel of the tally, the loads whose POEs are wanted, on the scale on which larger is worse. A channel
     *     with none is steered for the smallest of its {@code topPeaks} largest peaks.
     * @param topPeaks how many of a stratum's largest peaks its tail is fitted to
     * @param exploration the share of a batch that lifts the strata with the fewest runs, above 0 and at most 1
     */
    public static NeymanAllocator of(List<List<Double>> loads, int topPeaks, double exploration) {
        if (topPeaks < 1) {
            throw new IllegalArgumentException("topPeaks must be positive: " + topPeaks);
        }
        return new NeymanAllocator(loads, topPeaks, exploration);
    }

    @Override
    public double[] claims(Tally tally) {
        return Shares.explore(tally.fromSamples(this, this::shares), exploration);
    }

    private List<double[]> shares(List<Sample> samples) {
        List<double[]> shares = new ArrayList<>();
        for (int channel = 0; channel < samples.size(); channel++) {
            Sample sample = samples.get(channel);
            double[][] largest = largestPeaks(sample);
            for (double load : loads.get(channel).isEmpty() ? ownLoad(largest) : loads.get(channel)) {
                shares.add(sharesAt(sample.design(), largest, load));
            }
        }
        return shares;
    }

    /** By stratum, falling, with one more for a threshold, and from the upper half only. */
    private double[][] largestPeaks(Sample sample) {
        Design design = sample.design();
        LargestPeaks[] largest = new LargestPeaks[design.strata().size()];
        Arrays.setAll(
                largest,
                b -> new LargestPeaks(
                        1 + (int) Math.min(topPeaks, (long) design.runsIn(b) * sample.blocksPerRun() / 2)));
        for (int run = 0; run < design.runs(); run++) {
            largest[design.stratumOf(run)].offer(sample, run);
        }
        return Arrays.stream(largest).map(LargestPeaks::peaks).toArray(double[][]::new);
    }

    private List<Double> ownLoad(double[][] largest) {
        double[] all =
                Arrays.stream(largest).flatMapToDouble(Arrays::stream).sorted().toArray();
        return all.length == 0 ? List.of() : List.of(all[Math.max(0, all.length - topPeaks)]);
    }

    /** A stratum that shows no tail yet is taken to be as likely to exceed as the likeliest, so that it gets runs. */
    private static double[] sharesAt(Design design, double[][] largest, double load) {
        double[] exceeding = new double[largest.length];
        Arrays.setAll(
                exceeding,
                b -> largest[b].length < 2 ? 0 : -Math.expm1(-peaksAbove(largest[b], load) / design.runsIn(b)));
        double likeliest = StatUtils.max(exceeding);
        double[] shares = new double[largest.length];
        Arrays.setAll(
                shares,
                b -> design.strata().get(b).probability()
                        * Math.sqrt(largest[b].length < 2 ? likeliest : exceeding[b]));
        return Shares.scaled(shares, 1);
    }

    /** How many peaks to expect above a load in as many runs again: the predictive distribution of exponential excesses. */
    private static double peaksAbove(double[] largest, double load) {
        int count = largest.length - 1;
        double scale = StatUtils.mean(largest, 0, count) - largest[count];
        double excess = load - largest[count];
        if (!(scale > 0)) {
            return excess < 0 ? count : 0;
        }
        double known = count + PRIOR_PEAKS;
        return count * (excess < 0 ? Math.exp(-excess / scale) : Math.pow(1 + excess / scale / known, -known));
    }
}
