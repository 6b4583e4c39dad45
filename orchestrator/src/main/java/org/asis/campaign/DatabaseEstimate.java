package org.asis.campaign;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.asis.model.Design;
import org.asis.model.Sample;
import org.asis.model.Stratum;
import org.asis.simulator.RunField;
import org.asis.simulator.RunResult;
import org.asis.simulator.replay.PeaksDatabase;
import org.asis.simulator.replay.ReplaySimulator;

/** Estimates from every run of a replay database, with no loop. An exported campaign keeps its own weights. */
public final class DatabaseEstimate {
    private final Setup setup;
    private final PeaksDatabase database;
    private final int[] runs;
    private final Design design;

    private DatabaseEstimate(Setup setup, ReplaySimulator replay) {
        this.setup = setup;
        this.database = replay.database();
        int[] bins = replay.binsOfRuns();
        this.runs = new int[replay.runsInBins()];
        int used = 0;
        for (int run = 0; run < bins.length; run++) {
            if (bins[run] >= 0) {
                bins[used] = bins[run];
                runs[used++] = run;
            }
        }
        this.design = design(used == bins.length ? bins : Arrays.copyOf(bins, used));
    }

    /** Estimates from a setup whose simulator is a replay. */
    public static CampaignResult of(Setup setup) {
        return new DatabaseEstimate(setup, (ReplaySimulator) setup.simulator()).estimate();
    }

    private CampaignResult estimate() {
        BitSet failed = new BitSet();
        IntStream.range(0, runs.length)
                .filter(index -> database.failed(runs[index]))
                .forEach(failed::set);
        RunResult any = database.result(0, 0, 0);
        Observations observations = new Observations(
                design,
                setup.sources().stream().map(this::sample).toList(),
                setup.sources().stream().map(source -> source.headingIn(any)).toList(),
                failed);
        List<String> warnings = database.has(RunField.WEIGHT)
                ? new WeightCheck(setup.campaign(), database).check(design, runs)
                : List.of();
        return Analysis.result(setup, observations, Status.DATABASE_EXHAUSTED, warnings);
    }

    /** One channel at a time, and with no object per run, so that millions of runs fit a small heap. */
    private Sample sample(ChannelSource source) {
        int blocks = database.blocksPerRun();
        double[] peaks = new double[runs.length * blocks];
        for (int index = 0; index < runs.length; index++) {
            for (int block = 0; block < blocks; block++) {
                peaks[index * blocks + block] = source.peakIn(database, runs[index], block);
            }
        }
        return Sample.of(design, setup.campaign().run().duration(), peaks);
    }

    private Design design(int[] bins) {
        List<Stratum> strata = setup.campaign().strata();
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
