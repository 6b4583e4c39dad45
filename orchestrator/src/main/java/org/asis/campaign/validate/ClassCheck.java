package org.asis.campaign.validate;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.asis.campaign.strata.AxisClass;
import org.asis.campaign.strata.Cell;
import org.asis.campaign.strata.Grid;
import org.asis.campaign.strata.TurbulenceAxis;
import org.asis.campaign.yaml.Setting;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.model.Stratum;
import org.asis.model.TurbulenceModel;
import org.asis.peaks.RunField;
import org.asis.simulator.RecordedRuns;

/**
 * Checks that a database's runs fit the campaign's classes of turbulence.
 *
 * @param section the {@code turbulence} key
 * @param grid the classes
 * @param recorded the runs, sorted into them
 */
record ClassCheck(Setting section, Grid grid, RecordedRuns recorded) {
    /** How far, as a share, a class's runs may lie on average from the turbulence that they stand for. */
    private static final double TOLERANCE = 0.04;
    /** So many runs tell a mean, in a database that may have millions. */
    private static final int ENOUGH = 10_000;

    /** Leaving an empty class out would lose the very runs that decide an extreme load. */
    void requireRunsInEveryClass() {
        List<Integer> empty = grid.where(stratum -> recorded.byStratum()[stratum].length == 0);
        if (!empty.isEmpty()) {
            throw section.fault(
                    recorded.path() + " has no runs in " + empty.size() + " of the "
                            + grid.cells().size() + " strata: " + grid.list(empty, this::withRange),
                    "use fewer classes, as with turbulence.exceedance: [0.5, 0.1]; or, if the runs were made at a few values, "
                            + "list those in turbulence.centres (m/s) or turbulence.intensities (%)");
        }
    }

    private String withRange(int stratum) {
        AxisClass range = grid.cells().get(stratum).classOn(Stratum.TURBULENCE);
        return "the " + grid.nameOf(stratum)
                + (Double.isFinite(range.high())
                        ? String.format(Locale.ROOT, " (%.2f to %.2f m/s)", range.low(), range.high())
                        : String.format(Locale.ROOT, " (from %.2f m/s)", range.low()));
    }

    /** A class's runs count equally, so they must sit at its value, or be spread as the climate is. */
    List<Finding> warnings() {
        SummaryStatistics[] runs = IntStream.range(0, grid.cells().size())
                .mapToObj(this::turbulenceIn)
                .toArray(SummaryStatistics[]::new);
        List<Integer> astray = grid.where(stratum -> isAstray(stratum, runs[stratum]));
        String names = grid.list(
                astray,
                stratum -> FindingType.RUNS_OFF_CLASS.phrase(
                        "class",
                        runs[stratum].getMean(),
                        grid.cells().get(stratum).classOn(Stratum.TURBULENCE).value(),
                        grid.nameOf(stratum)));
        return astray.isEmpty()
                ? List.of()
                : List.of(FindingType.RUNS_OFF_CLASS.of(astray.size(), names).in(astray));
    }

    private SummaryStatistics turbulenceIn(int stratum) {
        double centre = grid.cells().get(stratum).bin().centre();
        double[] winds = recorded.valuesIn(stratum, RunField.WIND);
        double[] turbulences = recorded.valuesIn(stratum, RunField.TURBULENCE);
        SummaryStatistics statistics = new SummaryStatistics();
        for (int run = 0; run < Math.min(ENOUGH, winds.length); run++) {
            int spaced = (int) ((long) run * winds.length / Math.min(ENOUGH, winds.length));
            statistics.addValue(climate().equivalent(turbulences[spaced], winds[spaced], centre));
        }
        return statistics;
    }

    private boolean isAstray(int stratum, SummaryStatistics runs) {
        Cell cell = grid.cells().get(stratum);
        AxisClass range = cell.classOn(Stratum.TURBULENCE);
        double slack = TOLERANCE * range.value() + 3 * runs.getStandardDeviation() / Math.sqrt((double) runs.getN());
        return Math.abs(runs.getMean() - range.value()) > slack
                && Math.abs(runs.getMean() - climate().meanBetween(cell.bin(), range.low(), range.high())) > slack;
    }

    private TurbulenceModel climate() {
        return Objects.requireNonNull(TurbulenceAxis.climateOf(grid));
    }
}
