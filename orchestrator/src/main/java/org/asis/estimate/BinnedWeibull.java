package org.asis.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.model.Design;
import org.asis.model.Sample;
import org.asis.model.Stratum;
import org.asis.model.TenMinutes;

/** Fits a Weibull curve to each stratum's largest block maxima, converts it to ten minutes, and weights it by p_b. */
final class BinnedWeibull implements TailFitter {
    private static final int BISECTIONS = 60;

    private final Sample sample;
    private final Design design;
    private final int fitPeaks;
    /** Each stratum's runs, from the largest maximum down. */
    private final int[][] ranked;

    BinnedWeibull(Sample sample, int fitPeaks) {
        this.sample = sample;
        this.design = sample.design();
        this.fitPeaks = fitPeaks;
        Ranking ranking = new Ranking(sample);
        IntStream.Builder[] runs = Stream.generate(IntStream::builder)
                .limit(design.strata().size())
                .toArray(IntStream.Builder[]::new);
        for (int rank = 0; rank < ranking.size(); rank++) {
            runs[design.stratumOf(ranking.run(rank))].add(ranking.run(rank));
        }
        this.ranked =
                Arrays.stream(runs).map(stratum -> stratum.build().toArray()).toArray(int[][]::new);
    }

    @Override
    public Tail fit(Resample resample) throws FitException {
        List<WeibullCurve> curves = new ArrayList<>();
        double smallestPeak = Double.POSITIVE_INFINITY;
        for (int stratum = 0; stratum < ranked.length; stratum++) {
            double[] peaks = largestPeaks(stratum, resample);
            try {
                curves.add(WeibullCurve.fit(peaks, (long) design.runsIn(stratum) * sample.blocksPerRun()));
            } catch (FitException e) {
                throw new FitException(
                        "in the bin at " + describe(design.strata().get(stratum)) + ", " + e.reason());
            }
            smallestPeak = Math.min(smallestPeak, peaks[0]);
        }
        return new Mixture(sample, curves, smallestPeak);
    }

    private static String describe(Stratum stratum) {
        return new TreeMap<>(stratum.conditions())
                .entrySet().stream()
                        .map(condition -> condition.getKey() + " " + condition.getValue())
                        .collect(Collectors.joining(" and "));
    }

    /** A stratum's largest block maxima, in rising order. */
    private double[] largestPeaks(int stratum, Resample resample) {
        Queue<Double> largest = new PriorityQueue<>();
        for (int run : ranked[stratum]) {
            if (largest.size() == fitPeaks && sample.runMaximum(run) <= largest.element()) {
                break;
            }
            for (int copies = resample.copiesOfNextRun(stratum); copies > 0; copies--) {
                for (int block = 0; block < sample.blocksPerRun(); block++) {
                    keepIfLarge(largest, sample.peak(run, block));
                }
            }
        }
        return largest.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private void keepIfLarge(Queue<Double> largest, double peak) {
        if (peak > (largest.size() < fitPeaks ? Double.NEGATIVE_INFINITY : largest.element())) {
            largest.add(peak);
            if (largest.size() > fitPeaks) {
                largest.remove();
            }
        }
    }

    private record Mixture(Sample sample, List<WeibullCurve> curves, double smallestPeak) implements Tail {
        @Override
        public double loadAt(double poe) {
            // Were every stratum at the same conditional POE, the load would lie between their own loads at it.
            double conditional = poe / sample.design().coveredProbability();
            double perBlock = -Math.expm1(Math.log1p(-conditional) * sample.blockSeconds() / TenMinutes.SECONDS);
            DoubleSummaryStatistics bracket =
                    curves.stream().mapToDouble(curve -> curve.loadAt(perBlock)).summaryStatistics();
            double low = bracket.getMin();
            double high = bracket.getMax();
            for (int i = 0; i < BISECTIONS; i++) {
                double middle = (low + high) / 2;
                if (poeAt(middle) > poe) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return high;
        }

        private double poeAt(double load) {
            double poe = 0;
            for (int b = 0; b < curves.size(); b++) {
                poe += sample.design().strata().get(b).probability()
                        * TenMinutes.poeOf(curves.get(b).survivalProbability(load), sample.blockSeconds());
            }
            return poe;
        }
    }
}
