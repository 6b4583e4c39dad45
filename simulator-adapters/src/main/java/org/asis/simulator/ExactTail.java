package org.asis.simulator;

import java.util.function.ToDoubleBiFunction;

/**
 * The true distribution of a load's ten-minute maximum.
 *
 * @param typical a load within its range
 * @param spread the scale on which it varies
 * @param hazard -ln P(maximum ≤ load), given a stratum and a load
 */
public record ExactTail(double typical, double spread, ToDoubleBiFunction<Integer, Double> hazard) {}
