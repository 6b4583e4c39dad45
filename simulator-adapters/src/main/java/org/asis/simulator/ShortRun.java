package org.asis.simulator;

/**
 * What makes a request a short run of the climb. Its lengths are the request's: the transient is the lead-in, and its one block the window.
 *
 * @param recipe its wind and its other draws
 * @param traced whether its result is to have a {@link Trace}
 */
public record ShortRun(Recipe recipe, boolean traced) {}
