package org.asis.campaign.file;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.asis.campaign.Grid;
import org.asis.campaign.TurbulenceClass;
import org.asis.model.TurbulenceModel;
import org.asis.simulator.replay.ReplaySimulator;

/**
 * Checks that a database's runs fit the campaign's classes of turbulence.
 *
 * @param section the {@code turbulence} key
 * @param grid the classes
 * @param replay the runs, sorted into them
 * @param file the database's path
 */
record ClassCheck(Setting section, Grid grid, ReplaySimulator replay, String file) {
    /** How far, as a share, a class's runs may lie on average from the turbulence that they stand for. */
    private static final double TOLERANCE = 0.04;
    /** So many runs tell a mean, in a database that may have millions. */
    private static final int ENOUGH = 10_000;

    /** Leaving an empty class out would lose the very runs that decide an extreme load. */
    void requireRunsInEveryClass() {
        int[] empty = IntStream.range(0, grid.cells().size())
                .filter(stratum -> replay.runsIn(stratum) == 0)
                .toArray();
        if (empty.length > 0) {
            throw section.fault(
                    file + " has no runs in " + empty.length + " of the "
                            + grid.cells().size() + " strata: " + grid.list(empty, this::withRange),
                    "use fewer classes, as with turbulence.exceedance: [0.5, 0.1]; or, if the runs were made at a few values, "
                            + "list those in turbulence.centres (m/s) or turbulence.intensities (%)");
        }
    }

    private String withRange(int stratum) {
        TurbulenceClass range = grid.cells().get(stratum).turbulenceClass();
        return "the " + grid.nameOf(stratum)
                + (Double.isFinite(range.high())
                        ? String.format(Locale.ROOT, " (%.2f to %.2f m/s)", range.low(), range.high())
                        : String.format(Locale.ROOT, " (from %.2f m/s)", range.low()));
    }

    /** A class's runs count equally, so they must sit at its value, or be spread as the climate is. */
    List<String> warnings() {
        SummaryStatistics[] runs = IntStream.range(0, grid.cells().size())
                .mapToObj(this::turbulenceIn)
                .toArray(SummaryStatistics[]::new);
        int[] astray = IntStream.range(0, runs.length)
                .filter(stratum -> isAstray(stratum, runs[stratum]))
                .toArray();
        if (astray.length == 0) {
            return List.of();
        }
        return List.of("The runs of " + astray.length
                + " class(es) do not stand for their turbulence, so the estimates may be far off: "
                + grid.list(
                        astray,
                        stratum -> String.format(
                                Locale.ROOT,
                                "%.2f m/s for %.2f in the %s",
                                runs[stratum].getMean(),
                                grid.cells().get(stratum).turbulenceClass().value(),
                                grid.nameOf(stratum)))
                + ". Centre a class on each turbulence of the database, or use narrower classes.");
    }

    private SummaryStatistics turbulenceIn(int stratum) {
        double centre = grid.cells().get(stratum).bin().centre();
        double[] winds = replay.windsIn(stratum);
        double[] turbulences = replay.turbulencesIn(stratum);
        SummaryStatistics statistics = new SummaryStatistics();
        for (int run = 0; run < Math.min(ENOUGH, winds.length); run++) {
            int spaced = (int) ((long) run * winds.length / Math.min(ENOUGH, winds.length));
            statistics.addValue(climate().equivalent(turbulences[spaced], winds[spaced], centre));
        }
        return statistics;
    }

    private boolean isAstray(int stratum, SummaryStatistics runs) {
        Grid.Cell cell = grid.cells().get(stratum);
        TurbulenceClass range = cell.turbulenceClass();
        double slack = TOLERANCE * range.value() + 3 * runs.getStandardDeviation() / Math.sqrt((double) runs.getN());
        return Math.abs(runs.getMean() - range.value()) > slack
                && Math.abs(runs.getMean() - climate().meanBetween(cell.bin(), range.low(), range.high())) > slack;
    }

    private TurbulenceModel climate() {
        return Objects.requireNonNull(grid.turbulence());
    }
}
