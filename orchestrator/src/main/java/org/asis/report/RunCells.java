package org.asis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.asis.input.Decimals;
import org.asis.input.Heading;
import org.asis.simulator.RunField;
import org.asis.simulator.RunResult;

/**
 * The cells that a row about a run starts with: its number, its conditions and its seed.
 *
 * @param hasTurbulence whether the turbulence is among the conditions
 * @param turbulence that of each run, by its id
 */
public record RunCells(boolean hasTurbulence, IntToDoubleFunction turbulence) {
    /** Their headings, and then the given ones. */
    static List<String> headings(boolean hasTurbulence, String... more) {
        return Stream.concat(
                        Stream.of(RunField.RUN, RunField.WIND, RunField.TURBULENCE, RunField.SEED)
                                .filter(field -> hasTurbulence || field != RunField.TURBULENCE)
                                .map(RunField::heading),
                        Stream.of(more))
                .toList();
    }

    /** An unknown wind or seed leaves its cell empty, and an unknown turbulence has none. */
    static List<String> of(int number, double wind, double turbulence, double seed) {
        List<String> cells =
                new ArrayList<>(List.of(Integer.toString(number), Double.isNaN(wind) ? "" : Decimals.format(wind)));
        if (!Double.isNaN(turbulence)) {
            cells.add(Decimals.format(turbulence));
        }
        cells.add(Double.isNaN(seed) ? "" : Long.toString((long) seed));
        return cells;
    }

    /** Those of a campaign's run, and then the given ones. */
    List<String> of(RunResult run, String... more) {
        List<String> cells = of(run.id(), run.wind(), turbulence.applyAsDouble(run.id()), (double) run.seed());
        cells.addAll(List.of(more));
        return cells;
    }

    /** A channel's heading, numbered if it could be taken for the turbulence's. */
    Heading beside(Heading channel) {
        return hasTurbulence && channel.name().equalsIgnoreCase(RunField.TURBULENCE.heading())
                ? new Heading(channel.name() + "#1", channel.unit())
                : channel;
    }
}
