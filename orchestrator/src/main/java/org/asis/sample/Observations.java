package org.asis.sample;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.asis.model.Design;

/**
 * Finished runs, ready to be estimated from.
 *
 * @param design how they were drawn
 * @param channels one per channel of the campaign
 * @param failed the runs whose simulation aborted
 * @param names the name of the run at each index. That of a campaign's run has its id.
 */
public record Observations(Design design, List<ChannelSample> channels, BitSet failed, IntFunction<RunName> names) {
    /** The total weight of the failed runs. */
    public double failedProbability() {
        return failed.stream().mapToDouble(design::weightOf).sum();
    }
}
