package org.asis.campaign;

import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.asis.model.Design;
import org.asis.model.Sample;
import org.asis.simulator.KeyedPermutation;
import org.asis.simulator.Keys;
import org.asis.simulator.RunField;
import org.asis.simulator.RunRequest;
import org.asis.simulator.replay.PeaksDatabase;
import org.asis.simulator.replay.ReplaySimulator;
import org.jspecify.annotations.Nullable;

/**
 * How a user finds a run again.
 *
 * @param number its number in the campaign or the database, from 1
 * @param byPosition whether that counts the runs of a database, which may number them otherwise
 * @param seed its seed, unless a database does not give it
 */
public record RunName(
        long number, boolean byPosition, @Nullable Long seed) {
    /** Names the run at an index of some observations, which come from a campaign or from a whole database. */
    static RunName of(Setup setup, Observations observations, int index) {
        Design design = observations.design();
        if (!(setup.simulator() instanceof ReplaySimulator replay)) {
            return new RunName(index + 1L, false, plannedSeed(setup.campaign(), design, index));
        }
        PeaksDatabase database = replay.database();
        int[] bins = replay.binsOfRuns();
        IntPredicate same =
                run -> bins[run] == design.stratumOf(index) && hasPeaks(setup, observations, index, database, run);
        OptionalInt inPlace = design.runs() != replay.runsInBins()
                ? OptionalInt.empty()
                : IntStream.range(0, bins.length)
                        .filter(run -> bins[run] >= 0)
                        .skip(index)
                        .limit(1)
                        .filter(same)
                        .findFirst();
        if (inPlace.isPresent()) {
            double number = database.get(RunField.RUN, inPlace.getAsInt());
            return new RunName(
                    number >= 0 ? (long) number : inPlace.getAsInt() + 1L,
                    !(number >= 0),
                    seedIn(database, inPlace.getAsInt()));
        }
        OptionalInt replayed = IntStream.range(0, bins.length).filter(same).findFirst();
        if (replayed.isEmpty()) {
            return new RunName(index + 1L, false, null);
        }
        Long seed = seedIn(database, replayed.getAsInt());
        return new RunName(index + 1L, false, seed == null ? plannedSeed(setup.campaign(), design, index) : seed);
    }

    private static boolean hasPeaks(
            Setup setup, Observations observations, int index, PeaksDatabase database, int run) {
        for (int channel = 0; channel < setup.sources().size(); channel++) {
            Sample sample = observations.samples().get(channel);
            // A campaign closes the gaps in a failed run's blocks, so only the maxima are sure to agree.
            double largest = Double.NEGATIVE_INFINITY;
            for (int block = 0; block < sample.blocksPerRun(); block++) {
                largest = Math.max(largest, setup.sources().get(channel).peakIn(database, run, block));
            }
            if (largest != sample.runMaximum(index)) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Long seedIn(PeaksDatabase database, int run) {
        double seed = database.get(RunField.SEED, run);
        return Double.isNaN(seed) ? null : (long) seed;
    }

    /** The seed that {@link Batch} gave the run. */
    private static long plannedSeed(Campaign campaign, Design design, int index) {
        int stratum = design.stratumOf(index);
        long earlier = IntStream.range(0, index)
                .filter(run -> design.stratumOf(run) == stratum)
                .count();
        return 1L
                + KeyedPermutation.apply(
                        Keys.derive(campaign.seed(), Keys.Use.RUN_SEEDS, 0),
                        RunRequest.SEEDS,
                        Math.toIntExact(earlier * design.strata().size() + stratum));
    }

    String inWords() {
        String details = (byPosition ? "counted in the database's order" : "")
                + (byPosition && seed != null ? "; " : "")
                + (seed == null ? "" : "seed " + seed);
        return "run " + number + (details.isEmpty() ? "" : " (" + details + ")");
    }
}
