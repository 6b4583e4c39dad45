package org.asis.campaign;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.asis.model.Design;
import org.asis.model.Sample;
import org.asis.model.Stratum;
import org.asis.simulator.RunField;
import org.asis.simulator.RunResult;
import org.asis.simulator.replay.PeaksDatabase;
import org.asis.simulator.replay.ReplaySimulator;

/**
 * Every run of a replay database that lies in a bin. An exported campaign keeps its own weights.
 *
 * @param observations the runs
 * @param warnings what is odd about their weights
 */
public record DatabaseRuns(Observations observations, List<String> warnings) {
    /** Reads the runs of a setup whose simulator is a replay. */
    public static DatabaseRuns of(Setup setup) {
        ReplaySimulator replay = (ReplaySimulator) setup.simulator();
        PeaksDatabase database = replay.database();
        int[] bins = replay.binsOfRuns();
        int[] runs = new int[replay.runsInBins()];
        BitSet failed = new BitSet();
        int used = 0;
        for (int run = 0; run < bins.length; run++) {
            if (bins[run] >= 0) {
                failed.set(used, database.failed(run));
                bins[used] = bins[run];
                runs[used++] = run;
            }
        }
        Campaign campaign = setup.campaign();
        Design design =
                design(campaign.strata(), database, runs, used == bins.length ? bins : Arrays.copyOf(bins, used));
        RunResult any = database.result(0, 0, 0);
        return new DatabaseRuns(
                new Observations(
                        design,
                        setup.sources().stream()
                                .map(source ->
                                        Sample.of(design, campaign.run().duration(), peaks(source, database, runs)))
                                .toList(),
                        setup.sources().stream()
                                .map(source -> source.headingIn(any))
                                .toList(),
                        failed,
                        index -> RunName.of(database, runs[index])),
                database.has(RunField.WEIGHT) ? new WeightCheck(campaign, database).check(design, runs) : List.of());
    }

    /** The result of all these runs, with no loop. */
    public CampaignResult result(Setup setup) {
        return Analysis.result(setup, observations, Status.DATABASE_EXHAUSTED, warnings);
    }

    /** One channel at a time, and with no object per run, so that millions of runs fit a small heap. */
    private static double[] peaks(ChannelSource source, PeaksDatabase database, int[] runs) {
        int blocks = database.blocksPerRun();
        double[] peaks = new double[runs.length * blocks];
        for (int index = 0; index < runs.length; index++) {
            for (int block = 0; block < blocks; block++) {
                peaks[index * blocks + block] = source.peakIn(database, runs[index], block);
            }
        }
        return peaks;
    }

    private static Design design(List<Stratum> strata, PeaksDatabase database, int[] runs, int[] bins) {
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
