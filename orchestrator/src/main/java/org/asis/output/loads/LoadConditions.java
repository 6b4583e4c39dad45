package org.asis.output.loads;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.folder.Software;
import org.asis.input.Decimals;
import org.asis.model.Design;
import org.asis.model.TenMinutes;
import org.asis.model.WindBin;
import org.asis.sample.Observations;
import org.asis.store.Remark;
import org.asis.store.RunFacts;

/**
 * What stands beside the load table.
 *
 * @param words the conditions of the runs and the programs' versions, by name
 * @param bins each bin's runs, against those that edition 4 of IEC 61400-1 asks for
 */
public record LoadConditions(Map<String, String> words, List<BinRuns> bins) {
    /** Edition 4 asks for the first from 2 m/s below rated wind, and for the second elsewhere. Second-hand. */
    private static final int RUNS_NEAR_AND_ABOVE_RATED = 15;

    private static final int RUNS_BELOW_RATED = 6;
    private static final double STEP = 2;

    /** {@code runs} are those that did not fail. Shorter ones count by their length. */
    public record BinRuns(double wind, int runs, int asked) {
        public boolean isEnough() {
            return runs >= asked;
        }
    }

    /** Those of a database's runs, of which only the campaign file tells. */
    public static LoadConditions of(Campaign campaign, Observations runs) {
        return of(campaign, runs, Optional.empty(), List.of());
    }

    public static LoadConditions of(
            Campaign campaign, Observations runs, Optional<RunFacts> facts, List<Remark> remarks) {
        Map<String, String> words = new LinkedHashMap<>();
        List<WindBin> bins = campaign.grid().bins();
        double widest =
                bins.stream().mapToDouble(bin -> bin.high() - bin.low()).max().orElseThrow();
        words.put("Wind climate", "");
        words.put(
                "Wind bins",
                bins.size() + " from " + Decimals.format(Math.max(0, bins.get(0).low())) + " to "
                        + Decimals.format(bins.get(bins.size() - 1).high()) + " m/s, up to " + Decimals.rounded(widest)
                        + " m/s wide" + (widest > STEP + 1e-9 ? "; edition 4 asks for steps of 2 m/s" : ""));
        words.put(
                "Runs",
                Decimals.format(campaign.run().duration()) + " s each, after a transient of "
                        + Decimals.format(campaign.run().transientTime()) + " s");
        Map<String, String> ofSimulator = facts.map(RunFacts::conditions).orElse(Map.of());
        words.putAll(ofSimulator);
        if (ofSimulator.isEmpty()) {
            Stream.of("Turbulence", "Shear", "Hub height", "Yaw error", "Sea")
                    .forEach(name -> words.put(name, "not known to asis"));
        }
        words.putAll(campaign.conditions().words());
        double rated = ratedWind(campaign, facts.map(RunFacts::windAboveRated), words);
        remarks.stream()
                .filter(remark -> !remark.program().isEmpty())
                .forEach(remark -> words.merge(
                        remark.program(),
                        remark.text() + " in " + remark.runs() + " run(s)",
                        (first, next) -> first + "; " + next));
        words.put("asis", Software.version());
        return new LoadConditions(words, count(campaign, runs, rated));
    }

    /** Where it is not given, the lowest that it can be, which asks for the most runs. */
    private static double ratedWind(Campaign campaign, Optional<Double> aboveRated, Map<String, String> words) {
        Double given = campaign.conditions().ratedWind();
        OptionalDouble below = campaign.grid().bins().stream()
                .mapToDouble(WindBin::centre)
                .filter(wind -> wind < aboveRated.orElse(0.0))
                .max();
        if (given != null) {
            words.put("Rated wind", Decimals.format(given) + " m/s");
            return given;
        }
        words.put(
                "Rated wind",
                (below.isPresent()
                                ? "taken as " + Decimals.format(below.getAsDouble())
                                        + " m/s, the last bin before the steady pitch rises"
                                : "not known, so every bin is held to " + RUNS_NEAR_AND_ABOVE_RATED + " runs")
                        + "; conditions.ratedWind gives it");
        return below.orElse(0);
    }

    private static List<BinRuns> count(Campaign campaign, Observations runs, double rated) {
        Design design = runs.design();
        int[] sound =
                IntStream.range(0, design.strata().size()).map(design::runsIn).toArray();
        runs.failed().stream().forEach(run -> sound[design.stratumOf(run)]--);
        double worth = Math.min(1, campaign.run().duration() / TenMinutes.SECONDS);
        return campaign.grid().bins().stream()
                .map(bin -> new BinRuns(
                        bin.centre(),
                        (int) (worth
                                        * campaign.grid().strataOf(bin).stream()
                                                .mapToInt(stratum -> sound[stratum])
                                                .sum()
                                + 1e-9),
                        bin.centre() >= rated - STEP - 1e-9 ? RUNS_NEAR_AND_ABOVE_RATED : RUNS_BELOW_RATED))
                .toList();
    }
}
