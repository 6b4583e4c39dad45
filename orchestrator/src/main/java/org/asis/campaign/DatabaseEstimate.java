package org.asis.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.asis.input.InputException;
import org.asis.model.Design;
import org.asis.model.Stratum;
import org.asis.simulator.replay.PeaksDatabase;
import org.asis.simulator.replay.ReplaySimulator;
import org.asis.simulator.replay.ReplaySpec;
import org.asis.simulator.replay.RunField;

/** Estimates from every run of a replay database, with no loop. An exported campaign keeps its own weights. */
public final class DatabaseEstimate {
    // Loose enough for numbers that have been through a spreadsheet.
    private static final double SAME_PROBABILITY = 1e-4;
    // A campaign's weights add up to the bins' probability only on average, but rarely stray this far.
    private static final double ODD_TOTAL_WEIGHT = 0.3;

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
        double totalWeight = IntStream.range(0, design.strata().size())
                .mapToDouble(design::weightIn)
                .sum();
        List<String> warnings = new ArrayList<>();
        if (totalWeight > 1 + ODD_TOTAL_WEIGHT && !database.has(RunField.BIN_PROBABILITY)) {
            throw new InputException(
                    placeOf(RunField.WEIGHT),
                    String.format(
                            Locale.ROOT,
                            "the weights add up to %.4g, so they are not the runs' probabilities",
                            totalWeight),
                    "rename or remove the column, and each run weighs its bin's probability over the bin's runs");
        }
        if (Math.abs(totalWeight / design.coveredProbability() - 1) > ODD_TOTAL_WEIGHT) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The weights add up to %.3g, but the bins hold %.3g. If runs were added to the file or taken from it, "
                            + "every estimate is wrong: remove its weight column.",
                    totalWeight,
                    design.coveredProbability()));
        }
        return Analysis.result(setup, log.observe(design), Status.DATABASE_EXHAUSTED, warnings);
    }

    private Design design() {
        List<Stratum> strata = setup.campaign().strata();
        int[] bins = Arrays.stream(runs).map(replay::binOf).toArray();
        if (!database.has(RunField.WEIGHT)) {
            return Design.stratified(strata, bins);
        }
        for (int i = 0; i < runs.length; i++) {
            requireSameProbability(database.get(RunField.BIN_PROBABILITY, runs[i]), bins[i]);
        }
        int[] iterations = Arrays.stream(runs)
                .map(run -> database.has(RunField.ITERATION) ? (int) database.get(RunField.ITERATION, run) : 0)
                .toArray();
        double[] weights = Arrays.stream(runs)
                .mapToDouble(run -> database.get(RunField.WEIGHT, run))
                .toArray();
        return Design.weighted(strata, bins, iterations, weights);
    }

    private String placeOf(RunField field) {
        return ((ReplaySpec) setup.campaign().simulator()).database() + ", column " + field.heading();
    }

    /** Weights hold the probabilities they were made with, and would silently outvote another climate. */
    private void requireSameProbability(double exported, int bin) {
        double probability = setup.campaign().strata().get(bin).probability();
        if (Math.abs(exported / probability - 1) > SAME_PROBABILITY) {
            throw new InputException(
                    placeOf(RunField.BIN_PROBABILITY),
                    String.format(
                            Locale.ROOT,
                            "the weights were made for another wind or other bins: the %s had probability %.5g and now has %.5g",
                            Campaign.describe(setup.campaign().bins().get(bin)),
                            exported,
                            probability),
                    "give the new wind to 'asis run' on the campaign's folder, which weighs its runs anew without "
                            + "repeating them; or remove the weight column, and accept a small bias");
        }
    }
}
