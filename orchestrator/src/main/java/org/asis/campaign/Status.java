package org.asis.campaign;

/** How a campaign ended. */
public enum Status {
    CONVERGED,
    BUDGET_REACHED,
    DATABASE_EXHAUSTED,
    STOPPED,
    FAILED
}
