/**
 * Decides how many runs each stratum gets next, and what each run then weighs.
 *
 * <p>In each iteration, {@link org.asis.allocate.Planner} turns the claims of an {@link org.asis.allocate.Allocator} into a
 * {@link org.asis.allocate.Plan}, and a {@link org.asis.allocate.Tally} takes the plan and its peaks. From the finished
 * plans, {@link org.asis.allocate.RunWeights} makes the design that keeps the POE unbiased. A tally is for one thread.
 */
package org.asis.allocate;
