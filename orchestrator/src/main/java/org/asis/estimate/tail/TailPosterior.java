package org.asis.estimate.tail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.asis.estimate.tail.Neighbours.Known;
import org.asis.model.Sample;
import org.asis.model.Stratum;

/**
 * What a sample leaves open about every stratum's curve. The strata share a form f and a roughness ρ, from which any of
 * them may differ. With L_b the likelihood of stratum b's readings ({@link SlopePosterior#likelihood}),
 * <pre>  P(f, ρ | readings) ∝ P(f) P(ρ) Π_b L_b(f, ρ)</pre>
 */
public final class TailPosterior {
    // Fixed, so that an estimate depends on the runs alone and an exported campaign gives its own intervals back.
    private static final long SEED = 0x6175746f;
    /** A stratum's departure in the tail has this correlation with a common one, and its square with another's. Tuned. */
    private static final double TAIL_CORRELATION = 0.8;
    /** The least error in a log slope that is predicted from the neighbours. Tuned. */
    private static final double LEAST_LEVEL_ERROR = 0.15;
    /** The share of clustering that fades on the central curves: the mean of the draws', which are uniform. */
    private static final double CENTRAL_FADING = 0.5;
    /** Its multiples fill the range from 0 to 1 more evenly than random numbers. */
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
    /** The largest of N runs is plotted at 0.5 / N. Its true POE is below this share of that once in 100 times. */
    private static final double LUCKIEST_RUN = 0.02;

    private static final int FORMS = SlopePrior.FORMS.size();

    final List<StratumPeaks> peaks;
    private final List<Stratum> strata;
    private final double covered;
    private final List<StratumBody> bodies = new ArrayList<>();
    /** By stratum, and missing for one whose load is constant. */
    private final Map<Integer, SlopePosterior> slopes = new LinkedHashMap<>();
    /** The probability of each shared roughness and, within it, form. */
    private final double[] shared = new double[SlopePrior.ROUGHNESS.size() * FORMS];

    /** Fits a sample. The result is empty if no stratum has two different peaks. */
    public static Optional<TailPosterior> of(Sample sample) {
        List<StratumPeaks> peaks = StratumPeaks.of(sample);
        List<List<SlopeReading>> readings = peaks.stream().map(SlopeReading::of).toList();
        return readings.stream().allMatch(List::isEmpty)
                ? Optional.empty()
                : Optional.of(new TailPosterior(sample, peaks, readings));
    }

    private TailPosterior(Sample sample, List<StratumPeaks> peaks, List<List<SlopeReading>> readings) {
        this.strata = sample.design().strata();
        this.covered = sample.design().coveredProbability();
        this.peaks = peaks;
        List<SlopeReading> all = readings.stream().flatMap(List::stream).toList();
        Neighbours neighbours = new Neighbours(strata);
        List<Known> seen = readings.stream()
                .map(some -> SlopeReading.mean(some, SlopeReading::logSlope))
                .toList();
        List<Known> predicted = neighbours.predict(seen, LEAST_LEVEL_ERROR);
        double typicalSlope =
                Math.exp(SlopeReading.mean(all, SlopeReading::logSlope).value());
        List<Known> locations = neighbours.predict(
                peaks.stream().map(some -> location(some, typicalSlope)).toList(), typicalSlope);
        double levelVariate = SlopeReading.mean(all, SlopeReading::variate).value();
        for (int b = 0; b < strata.size(); b++) {
            Known location = locations.get(b);
            double error =
                    Math.sqrt(location.variance()) / Math.exp(predicted.get(b).value());
            bodies.add(
                    runsWithPeaks(b) > 0 ? StratumBody.of(peaks.get(b)) : StratumBody.guessed(location.value(), error));
            if (seen.get(b).isKnown() || !peaks.get(b).isConstant()) {
                slopes.put(b, new SlopePosterior(readings.get(b), predicted.get(b), levelVariate, strata.size()));
            }
        }
        weighSharedChoices();
    }

    /** The median run, whose variance for a Gumbel distribution is about twice the squared slope over the runs. */
    private static Known location(StratumPeaks peaks, double slope) {
        return peaks.runs() == 0
                ? Known.NOTHING
                : new Known(peaks.maximum((peaks.runs() + 1) / 2), 2 * slope * slope / peaks.runs());
    }

    private void weighSharedChoices() {
        for (int choice = 0; choice < shared.length; choice++) {
            shared[choice] = Math.log(SlopePrior.ROUGHNESS.get(choice / FORMS).probability()
                    * SlopePrior.FORMS.get(choice % FORMS).probability);
            for (SlopePosterior slope : slopes.values()) {
                shared[choice] += Math.log(slope.likelihood(choice / FORMS, choice % FORMS));
            }
        }
        Categorical.normalise(shared);
    }

    public int runsWithPeaks(int stratum) {
        return peaks.get(stratum).runs();
    }

    /**
     * x_least: the largest run that is all but sure to be more frequent than a POE, plus a share of its lead over the next
     * peak. A lone outlier bends a smooth curve too little to keep the load above it.
     */
    double leastLoadAt(double poe, double shareOfLead) {
        double least = Double.NEGATIVE_INFINITY;
        for (int b = 0; b < strata.size(); b++) {
            StratumPeaks own = peaks.get(b);
            if (own.runs() > 0 && poe < strata.get(b).probability() * LUCKIEST_RUN * Math.exp(-own.edge())) {
                least = Math.max(least, own.peak(1) + shareOfLead * (own.peak(1) - own.peak(Math.min(2, own.kept()))));
            }
        }
        return least;
    }

    /** w = Σ P(f, ρ | readings) w_ρ, the weight of the {@link PooledTail} in the load. */
    double pooledWeight() {
        return IntStream.range(0, shared.length)
                .mapToDouble(choice -> shared[choice]
                        * SlopePrior.ROUGHNESS.get(choice / FORMS).pooledWeight())
                .sum();
    }

    /**
     * The curve in which every stratum's log slope lies any number of standard deviations from its mean. At 0 it is the
     * central one, which lies below the median of the draws, since in each of those the heaviest drawn tail leads.
     */
    DoubleFunction<LongTermCurve> aroundMean() {
        Map<Integer, DoubleFunction<double[]>> logSlopes = new HashMap<>();
        slopes.forEach((stratum, slope) -> logSlopes.put(stratum, slope.aroundMean(shared)));
        return deviations -> new LongTermCurve(
                strata,
                IntStream.range(0, strata.size())
                        .mapToObj(b -> logSlopes.containsKey(b)
                                ? bodies.get(b).curve(logSlopes.get(b).apply(deviations), 0, CENTRAL_FADING)
                                : bodies.get(b).flat())
                        .toList(),
                covered);
    }

    /** Hands out so many equally probable curves, each with its number. */
    public void draw(int count, ObjIntConsumer<LongTermCurve> each) {
        RandomGenerator random = new SplittableRandom(SEED);
        int choice = 0;
        double reached = shared[0];
        for (int draw = 0; draw < count; draw++) {
            while (reached < (draw + 0.5) / count && choice < shared.length - 1) {
                reached += shared[++choice];
            }
            each.accept(draw(choice, new UnseenChange(draw * GOLDEN_RATIO % 1), random), draw);
        }
    }

    private LongTermCurve draw(int choice, UnseenChange change, RandomGenerator random) {
        double[] common = new double[SlopePrior.KNOTS];
        Arrays.setAll(common, knot -> TAIL_CORRELATION * random.nextGaussian());
        double own = Math.sqrt(1 - TAIL_CORRELATION * TAIL_CORRELATION);
        double fading = random.nextDouble();
        List<LoadCurve> curves = new ArrayList<>(strata.size());
        double[] normals = new double[SlopePrior.KNOTS];
        for (int b = 0; b < strata.size(); b++) {
            SlopePosterior slope = slopes.get(b);
            if (slope == null) {
                curves.add(bodies.get(b).flat());
                continue;
            }
            for (int knot = 0; knot < normals.length; knot++) {
                normals[knot] = common[knot] + own * random.nextGaussian();
            }
            double[] logSlopes = slope.draw(choice / FORMS, choice % FORMS, normals, random);
            change.apply(logSlopes, peaks.get(b).edge());
            curves.add(bodies.get(b).curve(logSlopes, random.nextGaussian(), fading));
        }
        return new LongTermCurve(strata, curves, covered);
    }
}
