package org.asis.climb;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.asis.model.TenMinutes;

/**
 * The loads that a climb gives, with their standard errors.
 *
 * <p>A ladder's probability is about unbiased, but it is skewed like a lognormal variable: its logarithm is typically too low by
 * half its variance. So each stratum's probability is raised by that much before the load is solved for. The variance of ln POE is
 * Σ share² · variance over the strata, and the load's standard error is its root times the slope of the load against -ln POE.
 */
public final class ClimbEstimate {
    /**
     * One load.
     *
     * @param error its standard error
     * @param slope how much it rises as the POE falls by the factor e
     * @param shares each stratum's share of its POE
     * @param unclimbed the share of its POE that is extrapolated: from ordinary runs, or from well beyond a ladder's reach
     */
    public record Load(double load, double error, double slope, List<Double> shares, double unclimbed) {}

    /** A ladder that ends within this depth of a load has climbed to it. */
    private static final double NEAR = 2.5;

    /** What the variance from the families is multiplied by. It leaves out the dependence between bands, and the choice of donors. */
    private static final double INFLATION = Tune.of("inflate", 2);

    /**
     * The fewest frequencies that decide a load, as for a lightly damped mode. With D donors, the variance of the response is off by a
     * share 1 / √(D · frequencies), and so is the depth of a load.
     */
    private static final double FREQUENCIES = 12;

    private static final double SKEW = Tune.of("skew", 0.5);

    /** The raise is at most this, in ln POE. A larger variance is itself too uncertain to correct by. */
    private static final double LARGEST_RAISE = Tune.of("raise", 2);

    /** The depth over which the slope is taken for the standard error. Errors are made all the way up, where the slope is larger. */
    private static final double ERROR_DEPTH = Tune.of("errorDepth", 8);

    private static final int BISECTIONS = 60;

    private final Climb climb;
    private final Map<Integer, Climb.Known> known = new TreeMap<>();

    public ClimbEstimate(Climb climb) {
        this.climb = climb;
        for (int stratum = 0; stratum < climb.ladders().size(); stratum++) {
            int index = stratum;
            climb.best(stratum).ifPresent(tail -> known.put(index, tail));
        }
    }

    /** The probability that a run aborts within ten minutes. */
    public double abortedPoe() {
        return IntStream.range(0, climb.ladders().size())
                .mapToDouble(stratum -> poeOf(
                        stratum,
                        TenMinutes.SECONDS
                                / climb.window()
                                * climb.ladders().get(stratum).tail().aborted()))
                .sum();
    }

    /** The load at a ten-minute POE. There is none if the scores do not vary, or aborts alone are that probable. */
    public Optional<Load> at(double poe) {
        if (known.values().stream().noneMatch(Climb.Known::climbed) || abortedPoe() >= poe) {
            return Optional.empty();
        }
        double[] raises = new double[climb.ladders().size()];
        double plain = solve(poe, raises);
        double[] variances = new double[raises.length];
        known.forEach((stratum, own) -> {
            variances[stratum] = variance(stratum, own, plain);
            raises[stratum] = own.climbed() ? Math.min(LARGEST_RAISE, SKEW * variances[stratum]) : 0;
        });
        double load = solve(poe, raises);
        double total = total(load, raises);
        double slope = 0;
        double variance = 0;
        double unclimbed = 0;
        List<Double> shares = new ArrayList<>(Collections.nCopies(raises.length, 0.0));
        for (int stratum : known.keySet()) {
            Tail tail = known.get(stratum).tail();
            double share = poeOf(stratum, load, raises) / total;
            double beyond = Math.max(0, tail.depthOf(load) - tail.depthOf(tail.reach()));
            shares.set(stratum, share);
            slope += share * tail.slopeBelow(load, ERROR_DEPTH);
            variance += share * share * (variances[stratum] + Math.pow(RungPlanner.DOUBT_OF_EXTRAPOLATION * beyond, 2));
            unclimbed += known.get(stratum).climbed() && beyond < NEAR ? 0 : share;
        }
        return Optional.of(new Load(load, slope * Math.sqrt(variance), slope, shares, unclimbed))
                .filter(found -> Double.isFinite(found.error));
    }

    /** That of a load's depth. Families cannot make it smaller than independent particles would. */
    private double variance(int stratum, Climb.Known own, double load) {
        double independent = own.tail().independentVariance(load);
        if (!own.climbed()) {
            return independent;
        }
        Ladder ladder = climb.ladders().get(stratum);
        double depth = own.tail().countedDepth(Math.min(load, own.tail().reach()));
        double ofDonors = depth * depth / (FREQUENCIES * ladder.meanDonors());
        return INFLATION
                        * Math.max(
                                Tune.of("floor", 2) * independent,
                                Families.of(ladder, load).variance())
                + ofDonors;
    }

    private double poeOf(int stratum, double rate) {
        return -climb.probability(stratum) * StrictMath.expm1(-rate);
    }

    /** The raise is for the loads alone, and not for the aborts among them. */
    private double poeOf(int stratum, double load, double[] raises) {
        Climb.Known own = Objects.requireNonNull(known.get(stratum));
        double aborts = TenMinutes.SECONDS / own.seconds() * own.tail().aborted();
        return poeOf(stratum, aborts + (own.rate(load) - aborts) * StrictMath.exp(raises[stratum]));
    }

    private double total(double load, double[] raises) {
        return known.keySet().stream()
                .mapToDouble(stratum -> poeOf(stratum, load, raises))
                .sum();
    }

    /** By bisection, since the POE falls in steps. */
    private double solve(double poe, double[] raises) {
        double low = known.values().stream()
                .mapToDouble(own -> own.tail().loadAt(0))
                .min()
                .orElseThrow();
        double deepest =
                LARGEST_RAISE + 2 * StrictMath.log(TenMinutes.SECONDS / Math.min(climb.window(), climb.block()) / poe);
        double high = known.values().stream()
                .mapToDouble(own -> own.tail().loadAt(deepest))
                .max()
                .orElseThrow();
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (total(middle, raises) > poe) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
