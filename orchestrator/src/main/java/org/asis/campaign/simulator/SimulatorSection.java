package org.asis.campaign.simulator;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.asis.campaign.Purpose;
import org.asis.campaign.strata.Grid;
import org.asis.campaign.yaml.Setting;
import org.asis.input.Decimals;
import org.asis.input.Limit;
import org.asis.model.TurbulenceModel;
import org.asis.peaks.ChannelNames;
import org.asis.peaks.OutputChannel;
import org.asis.peaks.Window;
import org.jspecify.annotations.Nullable;

/**
 * What the readers of the {@code simulator} key share.
 *
 * @param root the whole campaign file
 * @param file its path
 * @param turbulence the climate of turbulence, if the campaign has one
 * @param grid where the strata lie
 * @param run the lengths of a run
 * @param outputs the campaign's channels, each name once
 * @param purpose what the campaign is opened for
 */
public record SimulatorSection(
        Setting root,
        Path file,
        @Nullable TurbulenceModel turbulence,
        Grid grid,
        Window run,
        List<OutputChannel> outputs,
        Purpose purpose) {

    /** The {@code simulator} section, which may have none but the given keys. */
    Setting keys(List<String> keys) {
        return root.get("simulator").section(keys.toArray(String[]::new));
    }

    Setting get(String key) {
        return root.get("simulator").get(key);
    }

    /** The pause of every run, or the shortest one. */
    double delay() {
        Setting delay = get("delay").or("0");
        if (delay.items() != null && delay.list().size() != 2) {
            throw delay.isNot("seconds, or the shortest and the longest pause, as in [1, 3]");
        }
        double seconds = delay.list().get(0).atLeastZero();
        return purpose == Purpose.RUN ? seconds : 0;
    }

    @Nullable
    Double longestDelay() {
        double shortest = delay();
        return purpose != Purpose.RUN || get("delay").items() == null
                ? null
                : get("delay")
                        .list()
                        .get(1)
                        .number(seconds -> seconds >= shortest, "the longest pause, which is at least the shortest");
    }

    /** The lengths of a run, for a simulator that cuts it into blocks. */
    Window window() {
        if (!run.hasWholeBlocks() || run.blocks() > Limit.BLOCKS.most()) {
            throw root.get("run")
                    .get("block")
                    .fault(
                            "a run of " + Decimals.format(run.duration()) + " s does not split into 1 to "
                                    + Limit.BLOCKS.most() + " whole blocks of " + Decimals.format(run.block()) + " s",
                            "choose a run.block that divides run.duration");
        }
        return run;
    }

    /** The campaign's channels, for a simulator that takes them from time series and exports them by these names. */
    List<OutputChannel> timeSeriesOutputs() {
        for (Setting item : root.get("channels").list()) {
            String name = item.get("name").text();
            if (!ChannelNames.fitsHeader(name)) {
                throw item.get("name")
                        .fault(
                                "'" + name + "' cannot be told from another column of peaks.csv",
                                "rename it; an output's own channel of that name is called " + name + "#1");
            }
        }
        return outputs;
    }

    /** A value for each stratum, from a list with one for each bin or each stratum, or from one value for all. */
    <T> List<T> perStratum(Setting values, Function<Setting, T> reader) {
        int bins = grid.bins().size();
        int strata = grid.cells().size();
        if (values.items() == null) {
            return Collections.nCopies(strata, reader.apply(values));
        }
        if (values.list().size() != bins && values.list().size() != strata) {
            throw values.fault(
                    "there are " + values.list().size() + " values for " + bins + " bins",
                    "give one value per bin, " + (strata == bins ? "" : "one for each of the " + strata + " strata, ")
                            + "or one for all");
        }
        List<T> read = values.list().stream().map(reader).toList();
        return read.size() == strata
                ? read
                : grid.cells().stream()
                        .map(cell -> read.get(grid.bins().indexOf(cell.bin())))
                        .toList();
    }
}
