package org.asis.simulator;

/**
 * What is settled before a campaign's first run, and then holds for all of them. The store keeps it, and workers are sent it.
 *
 * @param strict whether the campaign began under a release that holds runs to the solver's log and trims their output. One that
 * began before goes on with runs like those that it has, and what would now stop it is a warning.
 * @param states the steady states that were found, if its runs start from such
 */
public record Preparation(boolean strict, InitialStates states) {
    /** That of a campaign that begins now, until its states are found. */
    public static final Preparation NEW = new Preparation(true, InitialStates.NONE);

    /** That of a store or a controller that has none. */
    public static final Preparation EARLIER = new Preparation(false, InitialStates.NONE);
}
