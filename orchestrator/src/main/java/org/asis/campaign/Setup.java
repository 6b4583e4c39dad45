package org.asis.campaign;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.input.Decimals;
import org.asis.model.Design;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.Simulator;

/**
 * A campaign together with its opened simulator, checked against each other.
 *
 * @param campaign the settings
 * @param simulator the simulator
 * @param sources one per channel of the campaign
 * @param warnings what is odd about the input without being wrong
 */
public record Setup(Campaign campaign, Simulator simulator, List<ChannelSource> sources, List<String> warnings) {
    /** The simulator's columns that the campaign's channels are read from. */
    public List<PeakColumn> neededColumns() {
        List<PeakColumn> columns = simulator.columns();
        return sources.stream()
                .flatMap(source -> Stream.of(source.maxima(), source.minima()))
                .filter(column -> column >= 0)
                .map(columns::get)
                .toList();
    }

    /** The bins in which a design has every run that the simulator can supply. */
    int[] dryBins(Design design) {
        return IntStream.range(0, design.strata().size())
                .filter(bin -> design.runsIn(bin) == simulator.capacity(bin))
                .toArray();
    }

    /** What must stay the same for all runs of one folder, by campaign key. It is part of the store's format. */
    public Map<String, String> identity() {
        Map<String, String> identity = new TreeMap<>(simulator.identity());
        identity.put("seed", Long.toString(campaign.seed()));
        identity.put(
                "bins",
                campaign.bins().stream()
                        .map(bin -> Decimals.format(bin.low()) + " to " + Decimals.format(bin.high()))
                        .collect(Collectors.joining(", ")));
        identity.put("run.duration", Decimals.format(campaign.run().duration()));
        identity.put("run.transient", Decimals.format(campaign.run().transientTime()));
        return identity;
    }
}
