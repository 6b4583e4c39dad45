package org.asis.campaign;

import java.util.BitSet;
import java.util.List;
import org.asis.model.Design;
import org.asis.model.Sample;

/**
 * Finished runs, ready to be estimated from.
 *
 * @param design how they were drawn
 * @param samples one per channel of the campaign
 * @param failed the runs whose simulation aborted
 */
public record Observations(Design design, List<Sample> samples, BitSet failed) {}
