package org.asis.campaign;

import java.util.OptionalDouble;

/** The {@code stop} keys: the budget, and the coefficient of variation that ends the campaign sooner. */
public record Stopping(int maxRuns, OptionalDouble cov) {}
