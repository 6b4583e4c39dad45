package org.asis.estimate.tail;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What {@code auto} believes of a stratum's log slope before it sees a run. s is held at knots, and is linear between them:
 * <pre>  s(t) = level + f(t) + ρ BODY(t) + TAIL(t)
 *   f(t) = ξ t (GEV form),   or   f(t) = ξ POWER_ORIGIN ln(1 + t / POWER_ORIGIN) (Weibull-type form)</pre>
 * ξ is the shape at t = 0, ρ is the roughness, and BODY and TAIL are Gaussian departures. Every constant here is tuned.
 */
final class SlopePrior {
    /** The knots reach from t = -4, below nearly all peaks, to t = 20, beyond the 14.8 of a 50-year load. */
    static final int KNOTS = 17;

    static final double FIRST_KNOT = -4;
    private static final double STEP = 1.5;

    /** The values of ρ, from a textbook distribution to one that a change of control region bends. */
    static final List<Roughness> ROUGHNESS = List.of(
            new Roughness(/* size= */ 0.005, /* probability= */ 0.36, /* pooledWeight= */ 0.15),
            new Roughness(/* size= */ 0.05, /* probability= */ 0.18, /* pooledWeight= */ 0.4),
            new Roughness(/* size= */ 0.1, /* probability= */ 0.36, /* pooledWeight= */ 0.8),
            new Roughness(/* size= */ 0.2, /* probability= */ 0.1, /* pooledWeight= */ 0.8));

    /** The shape of the body's departure falls by a factor of e over so much of t, so that it spares the far tail. */
    private static final double BODY_DECAY = 3;
    /** The standard deviation of the shape of the tail's departure, far out. No number of runs rules it out there. */
    private static final double TAIL_SHAPE = 0.03;
    /** That departure sets in along a logistic curve, which reaches half of its height at this t. */
    private static final double TAIL_ONSET = 3;
    /** The scale of that logistic curve in t. */
    private static final double TAIL_ONSET_WIDTH = 2;

    static final Departure BODY = new Departure(/* correlationLength= */ 1.5, t -> Math.exp(-t / BODY_DECAY));
    static final Departure TAIL = new Departure(
            /* correlationLength= */ 8, t -> TAIL_SHAPE / (1 + Math.exp((TAIL_ONSET - t) / TAIL_ONSET_WIDTH)));

    /** ξ lies on a grid from -0.5, a firmly bounded tail, to 0.3, a very heavy one. */
    private static final double LEAST_SHAPE = -0.5;

    private static final double SHAPE_STEP = 0.02;
    private static final int SHAPES = 41;
    /** ξ follows Student's t with so many degrees of freedom, so that enough runs can overrule the prior. */
    private static final double FREEDOM = 8;
    /** Its spread is so many times wider below its centre, since loads are more often bounded than heavy. */
    private static final double LEFT_SKEW = 1.7;
    /** About the logarithm of the load cycles in ten minutes, which is how far below t = 0 a power-law tail starts. */
    private static final double POWER_ORIGIN = 6;

    /** GEV tails, whose shape is constant, and Weibull-type tails, whose shape fades as that of a Gaussian process does. */
    static final List<Form> FORMS = Stream.concat(
                    family(/* probability= */ 0.75, /* centre= */ 0.01, /* spread= */ 0.08, t -> t),
                    family(/* probability= */ 0.25, /* centre= */ -0.07, /* spread= */ 0.05, SlopePrior::weibullType))
            .toList();

    /** A value of ρ, its prior probability, and the weight that the {@link PooledTail} then has in the load. */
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

    /** A random change of s, whose gradient is an envelope times a_k, a Gauss-Markov process with a variance of 1. */
    static final class Departure {
        private final double correlation;
        private final double[] envelope = new double[KNOTS];
        private final double[][] covariance = new double[KNOTS][KNOTS];

        private Departure(double correlationLength, DoubleUnaryOperator deviation) {
            correlation = Math.exp(-STEP / correlationLength);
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
            double renewal = Math.sqrt(1 - correlation * correlation);
            double shape = 0;
            double sum = 0;
            for (int knot = 1; knot < KNOTS; knot++) {
                // a_k = r a_(k-1) + √(1 - r²) z_k, with the correlation r and a standard normal z_k
                shape = knot == 1 ? normals[knot] : correlation * shape + renewal * normals[knot];
                sum += envelope[knot] * shape;
                logSlopes[knot] += size * sum;
            }
        }

        double covariance(int knot, double variate) {
            return interpolate(covariance[knot], variate);
        }
    }

    private SlopePrior() {}

    private static double weibullType(double t) {
        return POWER_ORIGIN * Math.log1p(t / POWER_ORIGIN);
    }

    private static Stream<Form> family(double probability, double centre, double spread, DoubleUnaryOperator perShape) {
        double[] shapes = IntStream.range(0, SHAPES)
                .mapToDouble(i -> LEAST_SHAPE + i * SHAPE_STEP)
                .toArray();
        DoubleUnaryOperator density = shape -> {
            double z = (shape - centre) / (shape > centre ? spread : LEFT_SKEW * spread);
            return Math.pow(1 + Math.pow(z, 2) / FREEDOM, -(FREEDOM + 1) / 2);
        };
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
