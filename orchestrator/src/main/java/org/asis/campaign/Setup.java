package org.asis.campaign;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.input.Decimals;
import org.asis.input.Sha256;
import org.asis.model.Design;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.RunRequest;
import org.asis.simulator.Simulator;
import org.asis.simulator.replay.ReplaySimulator;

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

    /** The turbulence of each planned run by its id, or NaN if the campaign has none. A replayed run keeps its own. */
    public IntToDoubleFunction turbulenceOfRuns(List<Iteration> iterations) {
        if (!campaign.grid().hasTurbulence()) {
            return id -> Double.NaN;
        }
        double[] turbulences = new double[Iteration.runsOf(iterations)];
        int[] before = new int[campaign.strata().size()];
        int firstId = 1;
        for (Iteration iteration : iterations) {
            for (RunRequest run : Batch.requests(
                    iteration.plan(), campaign.strata(), stratum -> before[stratum], firstId, campaign.seed())) {
                turbulences[run.id() - 1] =
                        simulator instanceof ReplaySimulator replay ? replay.turbulenceOf(run) : run.turbulence();
                before[run.stratum()]++;
            }
            firstId += iteration.plan().size();
        }
        return id -> turbulences[id - 1];
    }

    /** What must stay the same for all runs of one folder, by campaign key. It is part of the store's format. */
    public Map<String, String> identity() {
        Map<String, String> identity = new TreeMap<>(simulator.identity());
        identity.put("seed", Long.toString(campaign.seed()));
        identity.put(
                "bins",
                campaign.grid().bins().stream()
                        .map(bin -> Decimals.format(bin.low()) + " to " + Decimals.format(bin.high()))
                        .collect(Collectors.joining(", ")));
        if (campaign.grid().hasTurbulence()) {
            identity.put("turbulence", classesInWords());
        }
        identity.put("run.duration", Decimals.format(campaign.run().duration()));
        identity.put("run.transient", Decimals.format(campaign.run().transientTime()));
        return identity;
    }

    /** The values that runs are made at. Another climate over the same values only weighs the runs anew. */
    private String classesInWords() {
        List<Grid.Cell> cells = campaign.grid().cells();
        Sha256 hash = new Sha256();
        cells.forEach(cell -> hash.add(
                cell.number() + " " + Decimals.format(cell.turbulenceClass().value()) + "\n"));
        return cells.size() + " classes from "
                + Decimals.format(cells.get(0).turbulenceClass().value()) + " to "
                + Decimals.format(cells.get(cells.size() - 1).turbulenceClass().value()) + " m/s with SHA-256 "
                + hash.hex();
    }
}
