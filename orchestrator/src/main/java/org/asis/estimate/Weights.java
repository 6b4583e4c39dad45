package org.asis.estimate;

/** Compares run weights, which is how an estimate tells the way its runs were drawn. */
final class Weights {
    // Loose enough for weights that have been through a spreadsheet.
    private static final double TOLERANCE = 1e-6;

    private Weights() {}

    static boolean same(double weight, double other) {
        return Math.abs(weight / other - 1) < TOLERANCE;
    }
}
