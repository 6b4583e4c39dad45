package org.asis.estimate;

/** One stratum's load against the reduced variate of its ten-minute maximum: linear between rising knots, and beyond them. */
final class LoadCurve {
    private final double[] variates;
    private final double[] loads;

    LoadCurve(double[] variates, double[] loads) {
        this.variates = variates;
        this.loads = loads;
    }

    double loadAt(double poe) {
        double variate = Gev.reducedVariate(poe);
        int knot = segment(variates, variate);
        return loads[knot] + (variate - variates[knot]) * slope(knot);
    }

    double poeAt(double load) {
        int knot = segment(loads, load);
        double slope = slope(knot);
        if (slope == 0) {
            return load < loads[knot] ? 1 : 0;
        }
        double rate = Math.exp((loads[knot] - load) / slope - variates[knot]);
        return rate < 1e-5 ? rate * (1 - rate / 2) : -Math.expm1(-rate);
    }

    private double slope(int knot) {
        return (loads[knot + 1] - loads[knot]) / (variates[knot + 1] - variates[knot]);
    }

    private static int segment(double[] knots, double value) {
        int knot = knots.length - 2;
        while (knot > 0 && knots[knot] > value) {
            knot--;
        }
        return knot;
    }
}
