package org.asis.estimate.tail;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** A distribution over a few alternatives with log weights l_i: P(i) = exp(l_i) / Σ_j exp(l_j). */
final class Categorical {
    private Categorical() {}

    /** Turns log weights into probabilities, in place. */
    static void normalise(double[] weights) {
        double largest = StatUtils.max(weights);
        Arrays.setAll(weights, i -> Math.exp(weights[i] - largest));
        double total = StatUtils.sum(weights);
        Arrays.setAll(weights, i -> weights[i] / total);
    }

    /** The first index at which the weights add up to more than {@code sum}. */
    static int pick(int count, IntToDoubleFunction weights, double sum) {
        int index = 0;
        double rest = sum - weights.applyAsDouble(0);
        while (rest >= 0 && index < count - 1) {
            rest -= weights.applyAsDouble(++index);
        }
        return index;
    }
}
