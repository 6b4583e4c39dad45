package org.asis.campaign;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.asis.input.Heading;
import org.asis.model.Design;
import org.asis.model.Sample;

/**
 * Finished runs, ready to be estimated from.
 *
 * @param design how they were drawn
 * @param samples one per channel of the campaign
 * @param headings each channel's name and unit, as the runs have them
 * @param failed the runs whose simulation aborted
 * @param names the name of the run at each index
 */
public record Observations(
        Design design, List<Sample> samples, List<Heading> headings, BitSet failed, IntFunction<RunName> names) {
    /** The total weight of the failed runs. */
    double failedProbability() {
        return failed.stream().mapToDouble(design::weightOf).sum();
    }
}
