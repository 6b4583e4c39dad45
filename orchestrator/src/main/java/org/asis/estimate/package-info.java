/**
 * Exceedance probabilities and extrapolated loads, as pure functions of a sample. Loads are on the sample's scale, on
 * which larger is worse, and a POE is per ten minutes. Every public class is safe to share among threads.
 *
 * <p>{@link org.asis.estimate.Exceedance} counts the runs, and {@link org.asis.estimate.Extrapolation} goes beyond them.
 * The checks of a sample start from {@link org.asis.estimate.BinnedRuns}.
 */
package org.asis.estimate;
