package org.asis.campaign;

/**
 * A range of turbulence in one wind bin, in m/s at the bin's centre.
 *
 * @param low the lower edge
 * @param value the turbulence that is simulated, and stands for all of the range
 * @param high the upper edge, which may be infinite
 * @param share its share of the bin's time
 */
public record TurbulenceClass(double low, double value, double high, double share) {}
