package org.asis.estimate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.asis.model.Design;
import org.asis.model.TenMinutes;

/**
 * The long-term tail of one fit per stratum: each is converted to ten minutes, and weighted by p_b.
 *
 * @param design has the strata
 * @param parts one per stratum
 * @param seconds the time that each part gives the maximum of
 * @param smallestPeak the smallest peak that went into any part
 */
record Mixture(Design design, List<Part> parts, double seconds, double smallestPeak)
        implements TailFitter.Tail, FittedTail.ByStratum {
    private static final int BISECTIONS = 60;

    /** One stratum's distribution. */
    interface Part {
        double survivalProbability(double load);

        double loadAt(double survivalProbability);

        default Optional<String> caveat() {
            return Optional.empty();
        }
    }

    @Override
    public double loadAt(double poe) {
        // Were every stratum at the same conditional POE, the load would lie between their own loads at it.
        double conditional = poe / design.coveredProbability();
        double perPart = -Math.expm1(Math.log1p(-conditional) * seconds / TenMinutes.SECONDS);
        DoubleSummaryStatistics bracket =
                parts.stream().mapToDouble(part -> part.loadAt(perPart)).summaryStatistics();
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

    @Override
    public List<String> caveatsAt(double poe) {
        Map<String, List<Integer>> strataByCaveat = new TreeMap<>();
        for (int b = 0; b < parts.size(); b++) {
            int stratum = b;
            parts.get(b)
                    .caveat()
                    .ifPresent(caveat -> strataByCaveat
                            .computeIfAbsent(caveat, unused -> new ArrayList<>())
                            .add(stratum));
        }
        return strataByCaveat.entrySet().stream()
                .map(entry -> "in " + Strata.describe(design, entry.getValue()) + ", " + entry.getKey())
                .toList();
    }

    @Override
    public double poeIn(int stratum, double load) {
        return TenMinutes.poeOf(parts.get(stratum).survivalProbability(load), seconds);
    }

    @Override
    public double[] riskShares(double poe) {
        double load = loadAt(poe);
        return FittedTail.asShares(IntStream.range(0, parts.size())
                .mapToDouble(b -> riskOf(b, load))
                .toArray());
    }

    private double riskOf(int stratum, double load) {
        return design.strata().get(stratum).probability() * poeIn(stratum, load);
    }

    private double poeAt(double load) {
        double poe = 0;
        for (int b = 0; b < parts.size(); b++) {
            poe += riskOf(b, load);
        }
        return poe;
    }
}
