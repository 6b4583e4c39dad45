package org.asis.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What {@code auto} believes of a stratum's tail before it sees a run. A tail is its log slope s(t) = ln(dx/dt), where x is
 * the load and t = -ln(-ln F) the reduced variate of the ten-minute maximum. It is held at evenly spaced knots, and is
 * linear between them. The gradient of s is the local GEV shape: a Gumbel tail has a constant s.
 *
 * <p>s is a level, plus one of the {@link #FORMS}, plus two random departures from it: one in the body, which fades, and one
 * that grows into the tail. docs/theory/default-fit.md says how the constants were chosen.
 */
final class SlopePrior {
    static final int KNOTS = 17;
    static final double FIRST_KNOT = -4;
    private static final double STEP = 1.5;

    /** How far the shape in the body may stray from the form: from a textbook distribution to a change of control region. */
    static final List<Roughness> ROUGHNESS = List.of(
            new Roughness(0.005, 0.36, 0.15),
            new Roughness(0.05, 0.18, 0.4),
            new Roughness(0.1, 0.36, 0.8),
            new Roughness(0.2, 0.1, 0.8));

    /** The departure in the body, for a roughness of 1. */
    static final Departure BODY = new Departure(1.5, t -> Math.exp(-t / 3));

    /** The departure in the tail. No number of runs rules it out beyond the largest of them. */
    static final Departure TAIL = new Departure(8, t -> 0.03 / (1 + Math.exp((3 - t) / 2)));

    private static final double LEAST_SHAPE = -0.5;
    private static final double SHAPE_STEP = 0.02;
    private static final int SHAPES = 41;
    /** Loads are bounded more often, and more firmly, than they are heavy. */
    private static final double LEFT_SKEW = 1.7;
    /** About the logarithm of the load cycles in ten minutes, which is how far below t = 0 a power-law tail starts. */
    private static final double POWER_ORIGIN = 6;

    /** GEV tails, whose shape is constant, and Weibull-type tails, whose shape fades as that of a Gaussian process does. */
    static final List<Form> FORMS = Stream.concat(
                    family(0.75, 0.01, 0.08, t -> t),
                    family(0.25, -0.07, 0.05, t -> POWER_ORIGIN * Math.log1p(t / POWER_ORIGIN)))
            .toList();

    /**
     * A size of the departure in the body.
     *
     * @param size the standard deviation of the shape at t = 0
     * @param probability its prior probability
     * @param pooledWeight how much the load then leans on the {@link PooledTail}
     */
    record Roughness(double size, double probability, double pooledWeight) {}

    /** One family's tail with one shape. */
    static final class Form {
        final double probability;
        final double[] logSlopes = new double[KNOTS];

        private Form(double probability, DoubleUnaryOperator logSlope) {
            this.probability = probability;
            Arrays.setAll(logSlopes, knot -> logSlope.applyAsDouble(variateAt(knot)));
        }
    }

    /** A random change of s, whose gradient is a stationary Gauss-Markov process times an envelope. */
    static final class Departure {
        private final double memory;
        private final double[] envelope = new double[KNOTS];
        private final double[][] covariance = new double[KNOTS][KNOTS];

        private Departure(double correlationLength, DoubleUnaryOperator deviation) {
            memory = Math.exp(-STEP / correlationLength);
            Arrays.setAll(envelope, knot -> STEP * deviation.applyAsDouble(variateAt(knot) - STEP / 2));
            for (int source = 1; source < KNOTS; source++) {
                double[] impulse = new double[KNOTS];
                double[] response = new double[KNOTS];
                impulse[source] = 1;
                addTo(response, 1, impulse);
                for (int i = 0; i < KNOTS; i++) {
                    for (int j = 0; j < KNOTS; j++) {
                        covariance[i][j] += response[i] * response[j];
                    }
                }
            }
        }

        /** Adds so many times the departure that a standard normal number per knot stands for. */
        void addTo(double[] logSlopes, double size, double[] normals) {
            double renewal = Math.sqrt(1 - memory * memory);
            double shape = 0;
            double sum = 0;
            for (int knot = 1; knot < KNOTS; knot++) {
                shape = knot == 1 ? normals[knot] : memory * shape + renewal * normals[knot];
                sum += envelope[knot] * shape;
                logSlopes[knot] += size * sum;
            }
        }

        double covariance(int knot, double variate) {
            return interpolate(covariance[knot], variate);
        }
    }

    private SlopePrior() {}

    /** The shapes follow Student's t with 8 degrees of freedom, so that enough runs can overrule the prior. */
    private static Stream<Form> family(double probability, double centre, double spread, DoubleUnaryOperator perShape) {
        double[] shapes = IntStream.range(0, SHAPES)
                .mapToDouble(i -> LEAST_SHAPE + i * SHAPE_STEP)
                .toArray();
        DoubleUnaryOperator density = shape ->
                Math.pow(1 + Math.pow((shape - centre) / (shape > centre ? spread : LEFT_SKEW * spread), 2) / 8, -4.5);
        double total = Arrays.stream(shapes).map(density).sum();
        return Arrays.stream(shapes)
                .mapToObj(shape -> new Form(
                        probability * density.applyAsDouble(shape) / total, t -> shape * perShape.applyAsDouble(t)));
    }

    static double variateAt(int knot) {
        return FIRST_KNOT + STEP * knot;
    }

    /** The last knot at or below a variate, among those that start a segment. */
    static int knotBelow(double variate) {
        return Math.max(0, Math.min(KNOTS - 2, (int) ((variate - FIRST_KNOT) / STEP)));
    }

    static double interpolate(double[] atKnots, double variate) {
        int knot = knotBelow(variate);
        return atKnots[knot] + (atKnots[knot + 1] - atKnots[knot]) * (variate - variateAt(knot)) / STEP;
    }
}
