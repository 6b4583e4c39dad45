package org.asis.estimate;

import java.util.Arrays;
import org.asis.model.Design;
import org.asis.model.Sample;

/** Makes a sample of some of another's runs, whose weights grow to make up for the rest. */
public final class Subsample {
    private Subsample() {}

    /** The sample of one or more runs, by their indices. Each stratum that has any of them keeps its total weight. */
    public static Sample of(Sample sample, int[] runs) {
        Design design = sample.design();
        int blocks = sample.blocksPerRun();
        int[] strata = Arrays.stream(runs).map(design::stratumOf).toArray();
        double[] kept = new double[design.strata().size()];
        double[] peaks = new double[runs.length * blocks];
        for (int i = 0; i < runs.length; i++) {
            kept[strata[i]] += design.weightOf(runs[i]);
            for (int block = 0; block < blocks; block++) {
                peaks[i * blocks + block] = sample.peak(runs[i], block);
            }
        }
        // Fits know crude Monte Carlo by its equal weights, so those stay equal.
        boolean equal = EqualWeights.throughout(design);
        double[] weights = new double[runs.length];
        Arrays.setAll(
                weights,
                i -> design.weightOf(runs[i])
                        * (equal
                                ? (double) design.runs() / runs.length
                                : design.weightIn(strata[i]) / kept[strata[i]]));
        return Sample.of(
                Design.weighted(
                        design.strata(),
                        strata,
                        Arrays.stream(runs).map(design::iterationOf).toArray(),
                        weights),
                sample.runSeconds(),
                peaks);
    }
}
