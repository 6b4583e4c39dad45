package org.asis.model;

import java.util.Arrays;
import java.util.List;

/** How a set of runs was drawn: each run's stratum, iteration and weight in the unbiased POE. */
public final class Design {
    private final List<Stratum> strata;
    private final int[] stratumOfRun;
    private final int[] iterationOfRun;
    private final double[] weights;
    private final int[] runsByStratum;
    private final double[] weightByStratum;

    private Design(List<Stratum> strata, int[] stratumOfRun, int[] iterationOfRun, double[] weights) {
        if (stratumOfRun.length == 0
                || stratumOfRun.length != iterationOfRun.length
                || stratumOfRun.length != weights.length) {
            throw new IllegalArgumentException("a design needs runs, each with a stratum, an iteration and a weight");
        }
        this.strata = List.copyOf(strata);
        this.stratumOfRun = stratumOfRun;
        this.iterationOfRun = iterationOfRun;
        this.weights = weights;
        this.runsByStratum = new int[strata.size()];
        this.weightByStratum = new double[strata.size()];
        for (int run = 0; run < weights.length; run++) {
            if (!(weights[run] > 0 && Double.isFinite(weights[run]))) {
                throw new IllegalArgumentException("weights must be positive: " + weights[run]);
            }
            runsByStratum[stratumOfRun[run]]++;
            weightByStratum[stratumOfRun[run]] += weights[run];
        }
    }

    /** Runs with weights of their own, such as those of an adaptive campaign. The arrays have an element per run. */
    public static Design weighted(List<Stratum> strata, int[] stratumOfRun, int[] iterationOfRun, double[] weights) {
        return new Design(strata, stratumOfRun.clone(), iterationOfRun.clone(), weights.clone());
    }

    /** Runs whose number per stratum was fixed in advance: each weighs p / N of its stratum. */
    public static Design stratified(List<Stratum> strata, int[] stratumOfRun) {
        int[] counts = new int[strata.size()];
        for (int stratum : stratumOfRun) {
            counts[stratum]++;
        }
        double[] weightByStratum = new double[counts.length];
        Arrays.setAll(weightByStratum, stratum -> strata.get(stratum).probability() / counts[stratum]);
        double[] weights = new double[stratumOfRun.length];
        for (int run = 0; run < weights.length; run++) {
            weights[run] = weightByStratum[stratumOfRun[run]];
        }
        return new Design(strata, stratumOfRun.clone(), new int[weights.length], weights);
    }

    public List<Stratum> strata() {
        return strata;
    }

    public int runs() {
        return weights.length;
    }

    public int stratumOf(int run) {
        return stratumOfRun[run];
    }

    public int iterationOf(int run) {
        return iterationOfRun[run];
    }

    public double weightOf(int run) {
        return weights[run];
    }

    public int runsIn(int stratum) {
        return runsByStratum[stratum];
    }

    /** The total weight of a stratum's runs. Its expectation is the stratum's probability. */
    public double weightIn(int stratum) {
        return weightByStratum[stratum];
    }

    /** The probability of all strata together. It is not rescaled to 1: other conditions add no exceedance. */
    public double coveredProbability() {
        return strata.stream().mapToDouble(Stratum::probability).sum();
    }
}
