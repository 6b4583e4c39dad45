/**
 * Library: exceedance probabilities and extrapolated loads, as pure functions of a sample. Loads are on the sample's
 * scale, on which larger is worse, and a POE is per ten minutes. Every public class is safe to share among threads.
 */
package org.asis.estimate;
