package org.asis.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asis.model.Design;
import org.asis.model.Sample;
import org.asis.model.Stratum;

/**
 * The weight of an exceeding run that classes of turbulence may have missed. Their probabilities differ by powers of ten
 * and most have few runs, so to count each class either in full or not at all gives an interval that is useless or
 * wrong. Each counts with p / N, times exp(-d / s) where its largest run falls short of the load by d, and s is the
 * standard deviation of runs within the classes of its wind.
 */
final class MissedClass {
    /** A standard deviation with fewer degrees of freedom says too little. */
    private static final int FEW = 4;

    private final Design design;
    private final int[] counts;
    private final double[] means;
    private final double[] squares;
    private final double[] largest;

    private MissedClass(Sample sample) {
        design = sample.design();
        counts = new int[design.strata().size()];
        means = new double[counts.length];
        squares = new double[counts.length];
        largest = new double[counts.length];
        Arrays.fill(largest, Double.NEGATIVE_INFINITY);
        for (int run = 0; run < design.runs(); run++) {
            double maximum = sample.runMaximum(run);
            int b = design.stratumOf(run);
            if (maximum > Double.NEGATIVE_INFINITY) {
                double step = maximum - means[b];
                means[b] += step / ++counts[b];
                squares[b] += step * (maximum - means[b]);
                largest[b] = Math.max(largest[b], maximum);
            }
        }
    }

    /** Whether a design's strata are classes of turbulence in wind bins. */
    static boolean fits(Design design) {
        return design.strata().stream()
                .map(Stratum::conditions)
                .allMatch(conditions ->
                        conditions.containsKey(Stratum.TURBULENCE) && conditions.containsKey(Stratum.WIND));
    }

    static double weight(Sample sample, double load) {
        return new MissedClass(sample).weightAt(load);
    }

    private double weightAt(double load) {
        // The bound does not fall any further beyond the runs.
        double level = Math.min(load, Arrays.stream(largest).max().orElseThrow());
        List<Integer> all = IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(b -> -condition(b, Stratum.TURBULENCE)))
                .toList();
        double overall = deviation(all, Double.POSITIVE_INFINITY);
        double weight = 0;
        for (List<Integer> bin : all.stream()
                .collect(Collectors.groupingBy(b -> condition(b, Stratum.WIND)))
                .values()) {
            double deviation = deviation(bin, overall);
            // A class with no peak is taken to reach as far as the next more turbulent one.
            double reach = level;
            for (int b : bin) {
                reach = counts[b] > 0 ? largest[b] : reach;
                double chance = reach >= level ? 1 : Math.exp((reach - level) / deviation);
                weight =
                        Math.max(weight, chance * design.strata().get(b).probability() / Math.max(1, design.runsIn(b)));
            }
        }
        return weight;
    }

    private double condition(int stratum, String name) {
        return design.strata().get(stratum).conditions().getOrDefault(name, Double.NaN);
    }

    private double deviation(List<Integer> strata, double otherwise) {
        int freedom = strata.stream().mapToInt(b -> Math.max(0, counts[b] - 1)).sum();
        return freedom < FEW
                ? otherwise
                : Math.sqrt(strata.stream().mapToDouble(b -> squares[b]).sum() / freedom);
    }
}
