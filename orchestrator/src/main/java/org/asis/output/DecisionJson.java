package org.asis.output;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.asis.decide.Decision;
import org.asis.decide.DesignLoad;
import org.asis.estimate.Comparison;
import org.asis.finding.Finding;
import org.asis.model.Extreme;
import org.asis.result.DocumentJson;
import org.jspecify.annotations.Nullable;

/** A decision as {@code asis decide --json} prints it. docs/reference/formats.md describes each field. */
public record DecisionJson(
        int format,
        String channel,
        Extreme extreme,
        double poe,
        String quantity,
        String unit,
        @Nullable Double limit,
        List<String> warnings,
        List<String> notes,
        List<Item> designs,
        List<Order> rankings) {
    /** One design. {@code lowerThan} has a probability for each of the others. */
    public record Item(
            String name,
            double safetyFactor,
            double estimate,
            @Nullable Double withinLimit,
            double lowest,

            @JsonSerialize(using = DocumentJson.OneLine.class)
            List<Double> lowerThan) {}

    /** The designs' names, lowest first, and the probability of that order. */
    public record Order(List<String> order, double probability) {}

    public static String of(Decision decision, String stressUnit, @Nullable Double limit) {
        List<DesignLoad> loads = decision.designs();
        Comparison comparison = decision.comparison();
        List<Item> designs = new ArrayList<>();
        for (DesignLoad load : loads) {
            int i = designs.size();
            Double within = limit == null ? null : decision.within(i, limit);
            List<Double> lowerThan = IntStream.range(0, loads.size())
                    .mapToObj(other -> other == i ? Double.NaN : comparison.lower(i, other))
                    .toList();
            designs.add(new Item(
                    load.design(), decision.factorOf(i), decision.valueOf(i), within, comparison.lowest(i), lowerThan));
        }
        List<Order> rankings = comparison.rankings().stream()
                .map(ranking -> new Order(
                        ranking.order().stream().map(i -> loads.get(i).design()).toList(), ranking.probability()))
                .toList();
        DesignLoad first = loads.get(0);
        List<Finding> findings = decision.findings();
        return DocumentJson.text(new DecisionJson(
                1,
                first.channel(),
                first.extreme(),
                first.target().poe(),
                decision.isOfStress() ? "stress" : "load",
                decision.isOfStress() ? stressUnit : first.unit(),
                limit,
                Finding.messages(findings, Finding.Severity.WARNING),
                Finding.messages(findings, Finding.Severity.NOTE),
                designs,
                rankings));
    }
}
