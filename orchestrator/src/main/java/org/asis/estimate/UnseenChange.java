package org.asis.estimate;

/**
 * What may happen to a tail beyond its largest run, where nothing can show it: a knee, at which a second mechanism takes over, or
 * a limit, such as the controller's. Both widen the interval, and neither moves the load.
 *
 * @param uniform a number from 0 to 1 that picks the change, which mostly is none
 */
record UnseenChange(double uniform) {
    private static final double KNEE_PROBABILITY = 0.11;
    /** Beyond a knee the slope is at least what it was up to so far back in the reduced variate. */
    private static final double KNEE_REACH = 6;

    private static final double LIMIT_PROBABILITY = 0.1;
    /** A limit takes up to so much off the shape. */
    private static final double LIMIT_SHAPE = 0.2;

    /** Changes the log slopes beyond the variate at which the runs end. */
    void apply(double[] logSlopes, double edge) {
        double knee = 1 - uniform / KNEE_PROBABILITY;
        double limit = 1 - (1 - uniform) / LIMIT_PROBABILITY;
        double earlier = SlopePrior.interpolate(logSlopes, Math.max(0, edge - knee * KNEE_REACH));
        for (int knot = SlopePrior.knotBelow(edge) + 1; knot < logSlopes.length; knot++) {
            if (knee > 0) {
                logSlopes[knot] = Math.max(logSlopes[knot], earlier);
            } else if (limit > 0) {
                logSlopes[knot] -= limit * LIMIT_SHAPE * (SlopePrior.variateAt(knot) - edge);
            }
        }
    }
}
