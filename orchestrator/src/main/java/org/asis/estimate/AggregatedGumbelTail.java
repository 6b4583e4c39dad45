package org.asis.estimate;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.asis.model.Design;
import org.asis.model.Sample;

/**
 * Regresses the load on the reduced variate y = -ln(-ln(1 - POE)), over the runs past the midpoint between the smallest
 * and the largest y, and over at least the three largest.
 *
 * <p>A run's plotting POE is the weight of all larger runs plus half its own. For crude Monte Carlo it is j / (N + 1) of
 * the covered probability, for the j-th largest of N.
 */
final class AggregatedGumbelTail implements TailFitter {
    private static final int MIN_POINTS = 3;

    private final Sample sample;
    private final Design design;
    private final Ranking ranking;
    private final double weightScale;
    private final double ownShare;
    private final double smallestVariate;

    private record Line(double location, double scale, double smallestPeak) implements Tail {
        @Override
        public double loadAt(double poe) {
            return location + scale * reducedVariate(poe);
        }
    }

    AggregatedGumbelTail(Sample sample) {
        this.sample = sample;
        this.design = sample.design();
        this.ranking = new Ranking(sample);
        boolean crude = isCrudeMonteCarlo(design);
        this.weightScale = crude ? design.runs() / (design.runs() + 1.0) : 1;
        this.ownShare = crude ? 1 : 0.5;
        this.smallestVariate = reducedVariate(poeOfSmallestRun());
    }

    /** Equal weights that do not add up to the strata's probabilities: the runs' strata were left to chance. */
    private static boolean isCrudeMonteCarlo(Design design) {
        return IntStream.range(0, design.runs()).allMatch(run -> Weights.same(design.weightOf(run), design.weightOf(0)))
                && IntStream.range(0, design.strata().size())
                        .anyMatch(b -> !Weights.same(
                                design.weightIn(b), design.strata().get(b).probability()));
    }

    /** Resamples reuse this value, which hardly varies, so that they need not look below the tail. */
    private double poeOfSmallestRun() {
        int smallest = ranking.smallest();
        RunningPoe above = new RunningPoe(sample);
        for (int run = 0; run < design.runs(); run++) {
            if (run != smallest && sample.runMaximum(run) > Double.NEGATIVE_INFINITY) {
                above.add(design.stratumOf(run), weightScale * design.weightOf(run));
            }
        }
        double poe = above.valueWith(design.stratumOf(smallest), ownShare * weightScale * design.weightOf(smallest));
        // Random weights can add up to more than 1, where the variate does not exist.
        return poe < 1 - 1e-12 ? poe : 1 - 0.5 / design.runs();
    }

    @Override
    public Tail fit(Resample resample) throws FitException {
        SimpleRegression line = new SimpleRegression();
        RunningPoe above = new RunningPoe(sample);
        double midpoint = 0;
        double smallestPeak = Double.NaN;
        int runsUsed = 0;
        boolean inTail = true;
        for (int rank = 0; inTail && rank < ranking.size(); rank++) {
            int run = ranking.run(rank);
            int stratum = design.stratumOf(run);
            double weight = weightScale * design.weightOf(run);
            int copies = resample.copiesOfNextRun(stratum);
            for (int copy = 0; inTail && copy < copies; copy++) {
                double variate = reducedVariate(above.valueWith(stratum, ownShare * weight));
                midpoint = line.getN() == 0 ? (variate + smallestVariate) / 2 : midpoint;
                // A resample's three largest points can be copies of one run, which give no slope.
                inTail = variate > midpoint || line.getN() < MIN_POINTS || runsUsed < 2;
                if (inTail) {
                    runsUsed += copy == 0 ? 1 : 0;
                    smallestPeak = sample.runMaximum(run);
                    line.addData(variate, smallestPeak);
                    above.add(stratum, weight);
                }
            }
        }
        if (line.getN() < MIN_POINTS) {
            throw new FitException("it needs at least three runs with peaks");
        }
        if (!(line.getSlope() > 0)) {
            throw new FitException("the largest peaks do not rise with their rarity (they may all be equal)");
        }
        return new Line(line.getIntercept(), line.getSlope(), smallestPeak);
    }

    private static double reducedVariate(double poe) {
        return -Math.log(-Math.log1p(-poe));
    }
}
