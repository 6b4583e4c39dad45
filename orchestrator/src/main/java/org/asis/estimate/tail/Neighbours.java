package org.asis.estimate.tail;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.asis.model.Stratum;

/**
 * Predicts a quantity in each stratum from the other strata, by a weighted linear regression on their conditions. Another
 * stratum, at the distance d in bandwidths and with a value of variance v, weighs as below, where e is the least error:
 * <pre>  (1 + d² / 2)^-KERNEL_POWER / (v + e²)</pre>
 */
final class Neighbours {
    /** The unit of distance, in standard deviations of each condition over the strata. Tuned. */
    private static final double BANDWIDTH = 0.7;
    /** The weights fall as a power, so that even a far stratum counts where there is no near one. Tuned. */
    private static final double KERNEL_POWER = 3;
    /** This small penalty on the gradients sets one to 0 if the neighbours do not determine it. */
    private static final double RIDGE = 1e-3;

    private final double[][] places;

    /** A value and its variance, which is infinite where nothing is known. */
    record Known(double value, double variance) {
        static final Known NOTHING = new Known(0, Double.POSITIVE_INFINITY);

        boolean isKnown() {
            return Double.isFinite(variance);
        }
    }

    Neighbours(List<Stratum> strata) {
        List<String> names = strata.get(0).conditions().keySet().stream()
                .filter(name ->
                        strata.stream().allMatch(stratum -> stratum.conditions().containsKey(name)))
                .sorted()
                .toList();
        places = new double[strata.size()][names.size()];
        for (int axis = 0; axis < names.size(); axis++) {
            String name = names.get(axis);
            double[] values = strata.stream()
                    .mapToDouble(stratum -> stratum.conditions().getOrDefault(name, 0.0))
                    .toArray();
            double unit = BANDWIDTH * Math.sqrt(StatUtils.populationVariance(values));
            for (int b = 0; b < values.length; b++) {
                places[b][axis] = unit > 0 ? values[b] / unit : 0;
            }
        }
    }

    /**
     * Each stratum's value as the others predict it. The variance is how far such predictions miss where they can be checked,
     * beyond the values' own noise, plus the square of {@code leastError}.
     */
    List<Known> predict(List<Known> seen, double leastError) {
        double floor = leastError * leastError;
        double[] predicted = IntStream.range(0, places.length)
                .mapToDouble(b -> predictAt(b, seen, floor))
                .toArray();
        double excess = 0;
        double weights = 0;
        for (int b = 0; b < predicted.length; b++) {
            Known own = seen.get(b);
            if (own.isKnown() && !Double.isNaN(predicted[b])) {
                double weight = 1 / (own.variance() + floor);
                excess += weight * (Math.pow(own.value() - predicted[b], 2) - own.variance());
                weights += weight;
            }
        }
        double variance = floor + (weights > 0 ? Math.max(0, excess / weights) : floor);
        return Arrays.stream(predicted)
                .mapToObj(value -> Double.isNaN(value) ? Known.NOTHING : new Known(value, variance))
                .toList();
    }

    private double predictAt(int stratum, List<Known> seen, double floor) {
        int terms = places[stratum].length + 1;
        double[][] normal = new double[terms][terms];
        double[] moments = new double[terms];
        double[] row = new double[terms];
        row[0] = 1;
        for (int other = 0; other < places.length; other++) {
            double squared = 0;
            for (int axis = 1; axis < terms; axis++) {
                row[axis] = places[other][axis - 1] - places[stratum][axis - 1];
                squared += row[axis] * row[axis];
            }
            double weight = other == stratum
                    ? 0
                    : Math.pow(1 + squared / 2, -KERNEL_POWER)
                            / (seen.get(other).variance() + floor);
            for (int i = 0; i < terms; i++) {
                moments[i] += weight * row[i] * seen.get(other).value();
                for (int j = 0; j < terms; j++) {
                    normal[i][j] += weight * row[i] * row[j];
                }
            }
        }
        if (normal[0][0] == 0) {
            return Double.NaN;
        }
        for (int axis = 1; axis < terms; axis++) {
            normal[axis][axis] += RIDGE * normal[0][0];
        }
        return new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(moments, false))
                .getEntry(0);
    }
}
