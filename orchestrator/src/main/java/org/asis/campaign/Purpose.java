package org.asis.campaign;

/** What a campaign file is opened for. */
public enum Purpose {
    /** A campaign that is stored, with every channel of the simulator. */
    RUN,
    /** Repeats, a check or a rerun, which load only the campaign's channels and never pause. */
    STUDY,
    /** One estimate from a whole database, which needs no budget. */
    ESTIMATE
}
