package org.asis.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.campaign.CampaignResult.Level;
import org.asis.input.Decimals;
import org.asis.model.Design;
import org.asis.model.TenMinutes;
import org.asis.model.WindBin;

/** The sentences that tell a reader why a result deserves less trust than usual. */
public final class Warnings {
    /** How the warning of a campaign that has not ended starts. */
    public static final String UNFINISHED = "The campaign has not finished.";

    /** Resampling fewer runs than this shows much less than their true spread. */
    private static final int FEW_RUNS = 5;

    private Warnings() {}

    /** About the way the campaign went. */
    static List<String> ofHistory(Setup setup, Design design, List<Iteration> iterations, Status status) {
        Campaign campaign = setup.campaign();
        List<String> warnings = new ArrayList<>(ofDryBins(setup, design));
        if (status == Status.CONVERGED) {
            warnings.add(
                    "The campaign stopped on stop.cov, not at a budget fixed in advance, which can bias the POE by several percent.");
        }
        if (status == Status.STOPPED || status == Status.FAILED) {
            warnings.add("The campaign ended early. These estimates use only its " + iterations.size()
                    + " whole iteration(s)."
                    + (status == Status.STOPPED ? " If its results prompted the stop, that biases the POE." : ""));
        }
        if (status == Status.UNFINISHED) {
            warnings.add(unfinished(iterations.size()));
        }
        // A campaign that ends on its budget depends on today's budget too, though no plan was made under it.
        int budget = status == Status.BUDGET_REACHED
                ? campaign.stop().maxRuns()
                : iterations.get(0).budget();
        if (iterations.stream().anyMatch(iteration -> iteration.budget() != budget)) {
            warnings.add(
                    "The budget (stop.maxRuns) was changed after runs had been seen. If their results prompted that, it biases the POE.");
        }
        iterations.stream()
                .filter(iteration ->
                        !iteration.allocation().equals(campaign.allocation().description()))
                .collect(Collectors.groupingBy(
                        Iteration::allocation,
                        LinkedHashMap::new,
                        Collectors.summingInt(iteration -> iteration.plan().size())))
                .forEach((allocation, runs) ->
                        warnings.add(runs + " of the runs were planned under an earlier allocation (" + allocation
                                + "). To compare allocations, give each its own --out."));
        return warnings;
    }

    /** For a campaign that has so many whole iterations, and more to come. */
    public static String unfinished(int iterations) {
        return UNFINISHED + " These estimates use only its " + iterations + " whole iteration(s).";
    }

    private static List<String> ofDryBins(Setup setup, Design design) {
        Grid grid = setup.campaign().grid();
        int[] dry = setup.dryBins(design);
        if (dry.length == grid.cells().size()) {
            return List.of("Every bin ran dry, so these are the estimates of the whole database: the "
                    + grid.bins().stream().map(Campaign::describe).collect(Collectors.joining(", ")) + ".");
        }
        if (grid.hasTurbulence() && dry.length > 1) {
            return List.of(
                    dry.length + " strata ran dry: " + grid.list(dry, stratum -> "the " + grid.nameOf(stratum))
                            + ". Their shares went to the others. Each keeps its share of exceeding runs, which can bias the POE slightly.");
        }
        return Arrays.stream(dry)
                .mapToObj(
                        bin -> "The " + grid.nameOf(bin) + " ran dry after its " + design.runsIn(bin)
                                + " runs, and its share went to the other bins. It keeps its share of exceeding runs, which can bias the POE slightly.")
                .toList();
    }

    /** About the runs themselves. */
    static List<String> ofRuns(Campaign campaign, Observations observations) {
        Design design = observations.design();
        List<String> warnings = new ArrayList<>();
        BitSet failed = observations.failed();
        if (!failed.isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%d run(s) failed, carrying a probability of %.3g. They count with the peaks they reached, so every "
                            + "POE and empirical load is a lower bound; poeIfFailedExceed counts them as exceeding. An extrapolated "
                            + "load is fitted to those bounds, and may be off either way.",
                    failed.cardinality(),
                    observations.failedProbability()));
            ofSilentStrata(campaign, observations).ifPresent(warnings::add);
        }
        if (campaign.run().duration() != TenMinutes.SECONDS) {
            warnings.add("Runs last " + Decimals.format(campaign.run().duration())
                    + " s (run.duration), not 600 s. Converting to ten minutes biases the POE.");
        }
        warnings.addAll(ofThinStrata(campaign, design));
        for (int channel = 0; channel < campaign.channels().size(); channel++) {
            warnings.addAll(new PeakChecks(campaign, observations, channel).warnings());
        }
        return warnings;
    }

    /** Many classes get few runs by design, so those are only counted, and the ones with none are named. */
    private static List<String> ofThinStrata(Campaign campaign, Design design) {
        Grid grid = campaign.grid();
        List<String> warnings = new ArrayList<>();
        List<String> thin = new ArrayList<>();
        for (WindBin bin : grid.bins()) {
            int runs = grid.strataOf(bin).stream().mapToInt(design::runsIn).sum();
            if (runs < FEW_RUNS) {
                thin.add(runs + " in the " + Campaign.describe(bin));
            }
        }
        if (!thin.isEmpty()) {
            warnings.add("Too few runs to show a bin's spread, so intervals may be too narrow: "
                    + String.join(", ", thin) + ".");
        }
        long few = IntStream.range(0, design.strata().size())
                .filter(stratum -> design.runsIn(stratum) < FEW_RUNS)
                .count();
        if (grid.hasTurbulence()
                && few > 0
                && !campaign.estimate().targets().isEmpty()
                && !campaign.estimate().method().isAuto()) {
            warnings.add(few + " of the " + design.strata().size() + " strata have fewer than " + FEW_RUNS
                    + " runs, too few to show their spread, so a load's interval may be too narrow.");
        }
        int[] empty = IntStream.range(0, design.strata().size())
                .filter(stratum -> design.runsIn(stratum) == 0)
                .toArray();
        if (grid.hasTurbulence() && empty.length > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%d of the %d strata, with a probability of %.3g, got no run: %s. The POE's weights allow for that, "
                            + "but the pooled POE sees nothing of them, and a fit can only leave them out or guess them from their neighbours. Add runs, or use fewer classes.",
                    empty.length,
                    design.strata().size(),
                    Arrays.stream(empty)
                            .mapToDouble(stratum -> design.strata().get(stratum).probability())
                            .sum(),
                    grid.list(empty, stratum -> "the " + grid.nameOf(stratum))));
        }
        return warnings;
    }

    /** About the extrapolated loads. */
    static List<String> ofFits(Campaign campaign, Observations observations, List<ChannelResult> channels) {
        List<String> warnings = new ArrayList<>();
        for (int index = 0; index < channels.size(); index++) {
            ChannelResult channel = channels.get(index);
            for (Level level : channel.levels()) {
                String subject = String.format(
                        Locale.ROOT,
                        "%s at POE %.3g: the %s fit",
                        campaign.labelOf(channel.channel()),
                        level.target().poe(),
                        campaign.estimate().method().name());
                if (level.fit().failure() != null) {
                    warnings.add(subject + " failed: " + level.fit().failure() + ".");
                    continue;
                }
                ofFactor(campaign, channel, level).ifPresent(warnings::add);
                if (level.fit().belowFittedPeaks()) {
                    warnings.add(subject + " used only larger peaks than this load. Prefer the empirical load.");
                }
                List<String> caveats = campaign.estimate()
                        .method()
                        .extrapolation()
                        .caveats(
                                observations.samples().get(index),
                                level.target().poe());
                if (!caveats.isEmpty()) {
                    warnings.add(subject + " is doubtful: " + String.join("; ", caveats) + ".");
                }
            }
        }
        return warnings;
    }

    /** A factor multiplies, and so moves a positive minimum or a negative maximum the safe way. */
    private static Optional<String> ofFactor(Campaign campaign, ChannelResult channel, Level level) {
        return Optional.ofNullable(level.fit().load())
                .filter(load -> channel.safetyFactor() > 1
                        && channel.channel().extreme().orient(load) < 0)
                .map(load -> String.format(
                        Locale.ROOT,
                        "%s at POE %.3g: the safety factor makes the load milder, since it multiplies a %s. Do not design to the factored load; apply the factor to the load's distance from its rest value yourself.",
                        campaign.labelOf(channel.channel()),
                        level.target().poe(),
                        load > 0 ? "positive minimum" : "negative maximum"));
    }

    /** Strata whose runs all ended before their first peak in some channel. */
    private static Optional<String> ofSilentStrata(Campaign campaign, Observations observations) {
        Design design = observations.design();
        int[] silent = new int[design.strata().size()];
        observations.failed().stream()
                .filter(run ->
                        observations.samples().stream().anyMatch(sample -> !Double.isFinite(sample.runMaximum(run))))
                .forEach(run -> silent[design.stratumOf(run)]++);
        int[] strata = IntStream.range(0, silent.length)
                .filter(stratum -> silent[stratum] > 0 && silent[stratum] == design.runsIn(stratum))
                .toArray();
        return strata.length == 0
                ? Optional.empty()
                : Optional.of(
                        "Every run failed before its first peak in "
                                + campaign.grid().list(strata, stratum -> "the " + campaign.nameOf(stratum))
                                + ". Nothing is known of the load there: the POE counts none of it, and a fit can only leave it out or guess it from the neighbours. Mend those runs before you design to this result.");
    }
}
