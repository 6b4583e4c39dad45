package org.asis.estimate.tail;

/**
 * What may happen to a tail beyond its edge t_e, where no run can show it: a knee, at which a second mechanism takes over,
 * or a limit, such as the controller's. Both widen the interval, and neither moves the load. With a strength a from 0 to 1,
 * <pre>  knee:  s(t) becomes max(s(t), s(max(0, t_e - a KNEE_REACH)))
 *   limit: s(t) becomes s(t) - a LIMIT_SHAPE (t - t_e)</pre>
 *
 * @param uniform a number from 0 to 1 that picks the change, which mostly is none, and its strength
 */
record UnseenChange(double uniform) {
    /** The share of draws with a knee. Tuned. */
    private static final double KNEE_PROBABILITY = 0.11;
    /** A knee restores the slope from up to so far back in t. Tuned. */
    private static final double KNEE_REACH = 6;
    /** The share of draws with a limit. Tuned. */
    private static final double LIMIT_PROBABILITY = 0.1;
    /** A limit takes up to so much off the shape. Tuned. */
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
