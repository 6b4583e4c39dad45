package org.asis.campaign;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.asis.allocate.Allocator;
import org.asis.estimate.Extrapolation;
import org.asis.extract.Wanted;
import org.asis.input.Decimals;
import org.asis.model.Channel;
import org.asis.model.Extreme;
import org.asis.model.Stratum;
import org.asis.model.WindBin;
import org.asis.model.WindClimate;
import org.asis.simulator.SimulatorSpec;
import org.jspecify.annotations.Nullable;

/**
 * A campaign file's settings, checked and with the defaults filled in.
 *
 * @param name what the results are called
 * @param seed the seed that every random choice follows from
 * @param wind the wind climate
 * @param grid where the strata lie
 * @param strata one per cell of the grid
 * @param run the lengths of a run
 * @param channels the loads to estimate
 * @param outputs what each channel is in a time series
 * @param safetyFactors each channel's partial safety factor
 * @param simulator what makes the runs
 * @param allocation how runs are placed
 * @param estimate what is estimated, and how
 * @param stop when to end
 */
public record Campaign(
        String name,
        long seed,
        WindClimate wind,
        Grid grid,
        List<Stratum> strata,
        RunLengths run,
        List<Channel> channels,
        List<Wanted> outputs,
        List<Double> safetyFactors,
        SimulatorSpec simulator,
        Allocation allocation,
        Estimate estimate,
        Stop stop) {

    /** In seconds: what a run records, the start-up before that, and a block. */
    public record RunLengths(double duration, double transientTime, double block) {}

    /**
     * The allocation keys, and those that shape a plan in words. An empty look-ahead follows the slots, and {@code steering}
     * has the indices of the channels that plans are made for.
     */
    public record Allocation(
            String method,
            String description,
            Allocator allocator,
            int initial,
            int batch,
            int topPeaks,
            OptionalInt lookAhead,
            List<Integer> steering) {
        /** Slots stay busy while the oldest iteration waits for a run that takes so many times the usual. */
        private static final int SLOWEST = 3;

        /** The most iterations in flight. Without a limit, one hung run would have the whole budget planned blindly. */
        public int iterationsInFlight(int slots) {
            return lookAhead.orElse(slots <= 1 ? 1 : (SLOWEST * slots + batch - 1) / batch + 1);
        }
    }

    /** A POE to give the load for, and the return period in years if it was asked for as one. */
    public record Target(double poe, @Nullable Double returnPeriod) {
        /** The share by which two POEs may differ and name one load, so that 3.8e-7 still names that of 50 years. */
        public static final double SAME_POE = 2e-3;
    }

    /** An extrapolation and its name. */
    public record Method(String name, Extrapolation extrapolation) {
        /** The default's name. */
        public static final String AUTO = "auto";

        /** The name of the method that needs turbulence. */
        public static final String CONTOUR = "environmental-contour";

        /** Whether it can give any load on a grid. */
        public boolean suits(Grid grid) {
            return grid.hasTurbulence() || !name.equals(CONTOUR);
        }

        public boolean isAuto() {
            return name.equals(AUTO);
        }
    }

    /** The estimate keys. {@code loads} has a list for each channel, in the order of the channels, and {@code methods} has every extrapolation that could have been asked for. */
    public record Estimate(
            List<Target> targets, List<List<Double>> loads, Method method, List<Method> methods, double confidence) {}

    /** The budget, and the coefficient of variation that ends the campaign sooner. */
    public record Stop(int maxRuns, OptionalDouble cov) {}

    /** The same campaign, allocated and stopped otherwise. */
    public Campaign with(Allocation otherAllocation, Stop otherStop) {
        return with(otherAllocation, estimate, otherStop);
    }

    /** The same campaign, extrapolated otherwise. */
    public Campaign with(Method method) {
        return with(
                allocation,
                new Estimate(estimate.targets(), estimate.loads(), method, estimate.methods(), estimate.confidence()),
                stop);
    }

    /** The same campaign, asked for other loads. */
    public Campaign with(List<Target> targets) {
        return with(
                allocation,
                new Estimate(targets, estimate.loads(), estimate.method(), estimate.methods(), estimate.confidence()),
                stop);
    }

    private Campaign with(Allocation otherAllocation, Estimate otherEstimate, Stop otherStop) {
        return new Campaign(
                name,
                seed,
                wind,
                grid,
                strata,
                run,
                channels,
                outputs,
                safetyFactors,
                simulator,
                otherAllocation,
                otherEstimate,
                otherStop);
    }

    /** A stratum as messages name it, after "the". */
    public String nameOf(int stratum) {
        return grid.nameOf(stratum);
    }

    /** The wind bin of each stratum. The classes of a bin share it. */
    public List<WindBin> bins() {
        return grid.cells().stream().map(Grid.Cell::bin).toList();
    }

    /** The runs of the first iteration. Where the budget cannot give each stratum its initial runs, half of it is left to adapt with. */
    public int firstRuns() {
        long wanted = (long) allocation.initial() * strata.size();
        if (wanted <= stop.maxRuns() || !grid.hasTurbulence()) {
            return (int) Math.min(wanted, stop.maxRuns());
        }
        int half = (stop.maxRuns() + 1) / 2;
        return half < strata.size() ? half : half - half % strata.size();
    }

    /** A bin as messages name it. */
    public static String describe(WindBin bin) {
        return Decimals.format(bin.centre()) + " m/s bin";
    }

    /** A channel's name, with {@code :min} or {@code :abs} added where two channels share the name. */
    public String labelOf(Channel channel) {
        boolean shared = channels.stream()
                        .filter(other -> other.name().equals(channel.name()))
                        .count()
                > 1;
        return shared && channel.extreme() != Extreme.MAX
                ? channel.name() + ":" + keyword(channel.extreme())
                : channel.name();
    }

    /** A constant as files spell it, such as {@code monte-carlo}. */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
