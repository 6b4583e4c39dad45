package org.asis.campaign.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.asis.campaign.Campaign;
import org.asis.campaign.Grid;
import org.asis.input.Decimals;
import org.asis.input.InputException;
import org.asis.model.WindBin;
import org.asis.simulator.RunField;
import org.asis.simulator.replay.PeaksDatabase;
import org.asis.simulator.replay.ReplaySimulator;

/** Checks that a database's runs fit the campaign's bins and run lengths. */
final class DatabaseCheck {
    /** How far, in m/s, a bin's runs may lie on average from the wind that they stand for. */
    private static final double WIND_TOLERANCE = 0.5;
    /** Runs whose winds vary by less than this share of the bin's width were made at one nominal speed. */
    private static final double ONE_SPEED = 0.1;

    /** A record may lack its last time step. */
    private static final double SAME_DURATION = 2e-3;

    private static final int SLICES = 100;

    private final Setting root;
    private final Campaign campaign;
    private final ReplaySimulator replay;
    private final PeaksDatabase database;
    private final String file;

    DatabaseCheck(Setting root, Campaign campaign, ReplaySimulator replay, String file) {
        this.root = root;
        this.campaign = campaign;
        this.replay = replay;
        this.database = replay.database();
        this.file = file;
    }

    /** Refuses what cannot work, and returns warnings. */
    List<String> check(Purpose purpose) {
        int inBins = replay.runsInBins();
        Grid grid = campaign.grid();
        boolean mayLackBins = purpose == Purpose.ESTIMATE && inBins > 0 && weightsAllowForGaps();
        List<String> warnings = new ArrayList<>(database.warnings());
        for (WindBin bin : grid.bins()) {
            List<Integer> strata = grid.strataOf(bin);
            double[] winds = strata.size() == 1
                    ? replay.windsIn(strata.get(0))
                    : strata.stream()
                            .map(replay::windsIn)
                            .flatMapToDouble(Arrays::stream)
                            .toArray();
            if (winds.length > 0) {
                warnings.addAll(checkWinds(bin, winds));
            } else if (!mayLackBins && !hasRunsAt(bin)) {
                throw noRuns(bin);
            }
        }
        warnings.addAll(checkClasses(mayLackBins));
        if (inBins < database.runs()) {
            warnings.add(
                    (database.runs() - inBins) + " of the database's " + database.runs() + " runs lie outside every bin"
                            + (grid.hasTurbulence() ? " or class of turbulence" : "") + ", and are not used.");
        }
        int[] bins = inBins < database.runs() && database.has(RunField.STATUS) ? replay.binsOfRuns() : new int[0];
        long failedOutside = IntStream.range(0, bins.length)
                .filter(run -> bins[run] < 0 && database.failed(run))
                .count();
        if (failedOutside > 0) {
            warnings.add(
                    failedOutside
                            + " of those are failed runs, which failedRuns does not count. The mean wind of an aborted run can be far "
                            + "from the wind it was made at: if it belongs in a bin, the POEs are lower bounds. A name pattern gives the true wind.");
        }
        warnings.addAll(checkLengths());
        return warnings;
    }

    /** Crude Monte Carlo may never have drawn a bin, nor any campaign a class of turbulence. */
    private boolean weightsAllowForGaps() {
        return database.has(RunField.WEIGHT)
                && ((campaign.grid().hasTurbulence() && database.has(RunField.CAMPAIGN_RUNS))
                        || IntStream.range(0, database.runs())
                                .allMatch(
                                        run -> database.get(RunField.WEIGHT, run) == database.get(RunField.WEIGHT, 0)));
    }

    /** Whether it is only their turbulence that keeps runs out of a bin. */
    private boolean hasRunsAt(WindBin bin) {
        return campaign.grid().hasTurbulence()
                && IntStream.range(0, database.runs())
                        .anyMatch(run -> database.wind(run) >= bin.low() && database.wind(run) < bin.high());
    }

    private List<String> checkClasses(boolean mayLackSome) {
        if (!campaign.grid().hasTurbulence()) {
            return List.of();
        }
        ClassCheck classes = new ClassCheck(root.get("turbulence"), campaign.grid(), replay, file);
        if (!mayLackSome) {
            classes.requireRunsInEveryClass();
        }
        return classes.warnings();
    }

    /** A bin's runs count equally, so they must sit at one speed in its middle, or be spread as the climate is. */
    private List<String> checkWinds(WindBin bin, double[] winds) {
        double sum = 0;
        double squares = 0;
        for (double wind : winds) {
            sum += wind;
            squares += wind * wind;
        }
        double mean = sum / winds.length;
        double deviation = Math.sqrt(Math.max(0, squares / winds.length - mean * mean));
        double width = bin.high() - bin.low();
        double tolerance = Math.min(WIND_TOLERANCE, width / 4) + 3 * deviation / Math.sqrt(winds.length);
        if (deviation < ONE_SPEED * width && Math.abs(mean - bin.centre()) <= tolerance) {
            return List.of();
        }
        double climateMean = climateMean(bin);
        if (Math.abs(mean - climateMean) <= tolerance) {
            return List.of();
        }
        return List.of(String.format(
                Locale.ROOT,
                "The runs in the %s do not stand for its wind, so the estimates may be far off: they average %.1f m/s, and "
                        + "the climate there averages %.1f m/s. Centre a bin on each wind speed of the database, or use narrower bins.",
                Campaign.describe(bin),
                mean,
                climateMean));
    }

    private double climateMean(WindBin bin) {
        double step = (bin.high() - bin.low()) / SLICES;
        double moment = 0;
        for (int slice = 0; slice < SLICES; slice++) {
            double low = bin.low() + slice * step;
            moment += (low + step / 2) * campaign.wind().probabilityBetween(low, low + step);
        }
        return moment / campaign.wind().probabilityBetween(bin.low(), bin.high());
    }

    private List<String> checkLengths() {
        double duration = campaign.run().duration();
        for (int run = 0; database.has(RunField.RUN_DURATION) && run < database.runs(); run++) {
            double seconds = database.get(RunField.RUN_DURATION, run);
            if (Math.abs(seconds / duration - 1) > SAME_DURATION) {
                throw root.get("run")
                        .get("duration")
                        .fault(
                                file + " has runs of " + Decimals.format(seconds) + " s, not of "
                                        + Decimals.format(duration) + " s",
                                "set run.duration to the length of the database's runs");
            }
        }
        double block = duration / database.blocksPerRun();
        boolean expectsBlocks =
                database.blocksPerRun() > 1 || root.get("run").get("block").isPresent();
        if (!expectsBlocks || Math.abs(block / campaign.run().block() - 1) < 1e-9) {
            return List.of();
        }
        return List.of(String.format(
                Locale.ROOT,
                "The database has %d block(s) a run, so a block is taken as %.4g s, not as run.block. If its runs do not last "
                        + "%s s, set run.duration; if its rows are blocks, it needs a column named 'block'.",
                database.blocksPerRun(),
                block,
                Decimals.format(duration)));
    }

    private InputException noRuns(WindBin bin) {
        DoubleSummaryStatistics winds =
                IntStream.range(0, database.runs()).mapToDouble(database::wind).summaryStatistics();
        return root.get("bins")
                .fault(
                        file + " has no runs in the " + Campaign.describe(bin) + " (" + Decimals.format(bin.low())
                                + " to " + Decimals.format(bin.high()) + " m/s)",
                        "remove or widen that bin, or add runs to the database, whose winds reach from "
                                + Decimals.format(winds.getMin()) + " to " + Decimals.format(winds.getMax()) + " m/s");
    }
}
