package org.asis.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.asis.model.Design;
import org.asis.model.Stratum;
import org.asis.simulator.RunField;
import org.asis.simulator.replay.PeaksDatabase;
import org.asis.simulator.replay.ReplaySimulator;

/** Estimates from every run of a replay database, with no loop. An exported campaign keeps its own weights. */
public final class DatabaseEstimate {
    private final Setup setup;
    private final ReplaySimulator replay;
    private final PeaksDatabase database;
    private final int[] runs;

    private DatabaseEstimate(Setup setup, ReplaySimulator replay) {
        this.setup = setup;
        this.replay = replay;
        this.database = replay.database();
        this.runs = IntStream.range(0, database.runs())
                .filter(run -> replay.binOf(run) >= 0)
                .toArray();
    }

    /** Estimates from a setup whose simulator is a replay. */
    public static CampaignResult of(Setup setup) {
        return new DatabaseEstimate(setup, (ReplaySimulator) setup.simulator()).estimate();
    }

    private CampaignResult estimate() {
        Design design = design();
        PeakLog log = new PeakLog(setup, runs.length);
        for (int run : runs) {
            log.add(database.result(run, run, 0));
        }
        List<String> warnings = database.has(RunField.WEIGHT)
                ? new WeightCheck(setup.campaign(), database).check(design, runs)
                : List.of();
        return Analysis.result(setup, log.observe(design), Status.DATABASE_EXHAUSTED, warnings);
    }

    private Design design() {
        List<Stratum> strata = setup.campaign().strata();
        int[] bins = Arrays.stream(runs).map(replay::binOf).toArray();
        if (!database.has(RunField.WEIGHT)) {
            return Design.stratified(strata, bins);
        }
        int[] iterations = Arrays.stream(runs)
                .map(run -> database.has(RunField.ITERATION) ? (int) database.get(RunField.ITERATION, run) : 0)
                .toArray();
        double[] weights = Arrays.stream(runs)
                .mapToDouble(run -> database.get(RunField.WEIGHT, run))
                .toArray();
        return Design.weighted(strata, bins, iterations, weights);
    }
}
