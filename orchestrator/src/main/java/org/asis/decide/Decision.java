package org.asis.decide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asis.estimate.Comparison;
import org.asis.input.Decimals;
import org.asis.input.InputException;

/** Designs set against each other by their loads or stresses. "Lower" is less severe: for a {@code min} load, less far below. */
public final class Decision {
    private final List<DesignLoad> designs;
    private final List<Stress> stresses;
    private final boolean factored;
    private final Comparison comparison;

    /** Compares the loads if there are no stresses, and else a stress for each design. */
    public Decision(List<DesignLoad> designs, List<Stress> stresses, boolean factored) {
        this.designs = designs;
        this.stresses = stresses;
        this.factored = factored;
        DesignLoad first = designs.get(0);
        List<List<Double>> severities = new ArrayList<>();
        for (DesignLoad design : designs) {
            if (!design.plainUnit().equals(first.plainUnit())) {
                throw new InputException(
                        design.design() + ", channel " + design.channel(),
                        "its unit is '" + design.unit() + "', and in " + first.design() + " it is '" + first.unit()
                                + "'",
                        "compare results in one unit; where one has none, give it with --unit");
            }
            int index = severities.size();
            severities.add(design.quantiles().stream()
                    .map(load -> severity(index, load))
                    .toList());
            if (!severities.get(index).stream().allMatch(Double::isFinite)) {
                throw new InputException(
                        design.design(),
                        "its stress is not a finite number",
                        "check the sizes and units that it is made from");
            }
        }
        this.comparison = Comparison.of(severities);
    }

    public List<DesignLoad> designs() {
        return designs;
    }

    public Comparison comparison() {
        return comparison;
    }

    public boolean isOfStress() {
        return !stresses.isEmpty();
    }

    public double factorOf(int design) {
        return factored ? designs.get(design).safetyFactor() : 1;
    }

    private double severity(int design, double load) {
        double size = factorOf(design) * designs.get(design).extreme().orient(load);
        return isOfStress() ? stresses.get(design).at(size) : size;
    }

    /** Turns a severity into the load or stress as users write it, and back. */
    private double signed(double value) {
        return isOfStress() ? value : designs.get(0).extreme().orient(value);
    }

    /** The estimate of what is compared. */
    public double valueOf(int design) {
        return signed(severity(design, designs.get(design).load()));
    }

    /** The probability that a design does not go beyond a limit, which for a load has the load's sign. */
    public double within(int design, double limit) {
        if (signed(limit) < 0 && signed(valueOf(design)) > 0) {
            throw new InputException(
                    "--limit " + Decimals.format(limit),
                    "the limit has another sign than what is compared",
                    "give a min load's limit with its sign, and a stress's as a positive number");
        }
        return comparison.atMost(design, signed(limit));
    }

    /** What the probabilities rest on. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(
                "The probabilities come from each load's quantiles, so they are only as good as its interval, and no finer than 1%.");
        if (designs.size() > 1) {
            notes.add(
                    "The campaigns' errors are taken to be independent. Similar designs share their tail's shape, and the error from it, "
                            + "so their order is surer than shown where the intervals cover that error. No such gain applies to a limit.");
        }
        String seeds = sharing(design -> design.origin().seed().isEmpty()
                ? design.design()
                : design.origin().seed());
        if (!seeds.isEmpty()) {
            notes.add(
                    seeds
                            + " share a seed, and so the winds of their runs. Their errors then tend to move together, which makes their order surer than shown.");
        }
        if (IntStream.range(0, designs.size()).anyMatch(design -> factorOf(design) != 1)) {
            notes.add("Loads are multiplied by their safety factors; --unfactored leaves those out.");
        }
        String warned = namesWhere(design -> design.origin().warnings() > 0);
        if (!warned.isEmpty()) {
            notes.add("Read the warnings in the results of " + warned + " too.");
        }
        return notes;
    }

    /** What makes this comparison deserve less trust than usual. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        String same = sharing(DesignLoad::quantiles);
        if (!same.isEmpty()) {
            warnings.add(same
                    + " have the very same load, so they come from the same runs. Their errors are then equal, not independent: "
                    + "the estimates alone settle their order, and the probabilities between them do not apply.");
        }
        DesignLoad.Origin first = designs.get(0).origin();
        if (designs.stream().anyMatch(design -> !design.origin().fit().equals(first.fit()))) {
            warnings.add(
                    "The loads come from different fits, whose biases differ and may decide the order. Give every campaign the same estimate.extrapolation.");
        }
        if (designs.stream().anyMatch(design -> !design.origin().wind().equals(first.wind()))) {
            warnings.add("The campaigns have different winds or bins, so this compares those as well as the designs.");
        }
        String failed = namesWhere(design -> design.origin().failedRuns() > 0);
        if (!failed.isEmpty()) {
            warnings.add("Runs failed in " + failed
                    + ". They may be the most severe of all, so such a design can look better than it is.");
        }
        String early = namesWhere(design -> design.origin().endedEarly());
        if (!early.isEmpty()) {
            warnings.add("The campaign of " + early + " ended early. Finish it with 'asis run' before you decide.");
        }
        return warnings;
    }

    private String sharing(Function<DesignLoad, Object> trait) {
        List<Object> traits = designs.stream().map(trait).toList();
        return namesWhere(design -> Collections.frequency(traits, trait.apply(design)) > 1);
    }

    private String namesWhere(Predicate<DesignLoad> test) {
        return designs.stream().filter(test).map(DesignLoad::design).collect(Collectors.joining(", "));
    }
}
