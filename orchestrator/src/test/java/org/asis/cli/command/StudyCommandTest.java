package org.asis.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.asis.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyCommandTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"stop.maxRuns=110", "stop.cov=0.2", "allocation.lookAhead=2"})
    void repeatREqualsARunWithSeedPlusR(String variation) throws IOException {
        String[] settings = {"channels=[{name: TwrBsMxt, extreme: min}]", "estimate.loads.TwrBsMxt=-9000", variation};
        Outcome study = Outcome.of(
                "study", Outcome.REPLAY, temp.resolve("study"), Outcome.plus(settings, "seed=10", "--repeats=3"));
        JsonNode run = Outcome.of("run", Outcome.REPLAY, temp.resolve("run"), Outcome.plus(settings, "seed=12"))
                .result();
        JsonNode poe = run.at("/channels/0/exceedance/0");
        JsonNode level = run.at("/channels/0/levels/0");
        String start = "2," + run.get("runs") + ",TwrBsMxt,";
        assertThat(study.file("repeats.csv").lines().toList())
                .hasSize(10)
                .startsWith("repeat,runs,channel,quantity,at,estimate,low,high")
                .endsWith(
                        start + "poe,-9000," + poe.get("poe") + "," + poe.get("low") + "," + poe.get("high"),
                        start + "pooled,-9000," + poe.get("pooled") + ",,",
                        start + "load," + level.get("poe") + "," + level.get("load") + "," + level.get("low") + ","
                                + level.get("high"));
    }

    @Test
    void aFailedFitLeavesItsCellsEmpty() throws IOException {
        Outcome study = Outcome.of(
                "study",
                Outcome.GUMBEL,
                temp,
                "allocation.initial=1",
                "stop.maxRuns=5",
                "run.block=600",
                "--repeats=2");
        assertThat(study.rows("repeats.csv"))
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.get("estimate") + row.get("low") + row.get("high"))
                        .isEmpty());
    }

    /** The true loads come from config/known-truth.csv, which was computed from the closed forms without asis. */
    @ParameterizedTest
    @CsvSource({
        "Gumbel, 36.492, asis", "Bounded, 92.346, asis", "Knee, 89.158, asis",
        "Gumbel, 36.492, uniform", "Knee, 89.158, proportional", "Bounded, 92.346, monte-carlo"
    })
    void theExamplesAreUnbiasedAtTheirTrueLoadsAndTheIntervalsCover(String name, double load, String method)
            throws IOException {
        Path campaign = Outcome.ROOT.resolve("config/analytic-" + name.toLowerCase(Locale.ROOT) + ".yaml");
        List<Map<String, String>> rows = Outcome.of(
                        "study",
                        campaign,
                        temp,
                        "estimate={returnPeriods: [], loads: {" + name + ": " + load + "}}",
                        "allocation={method: " + method + ", batch: 7, lookAhead: 2}",
                        "run.block=600",
                        "--repeats=3000")
                .rows("repeats.csv")
                .stream()
                .filter(row -> row.get("quantity").equals("poe"))
                .toList();
        double[] errors = rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get("estimate")) - 0.01)
                .toArray();
        double standardError = Math.sqrt(Arrays.stream(errors).map(e -> e * e).sum()) / errors.length;
        assertThat(Arrays.stream(errors).average().orElseThrow()).isCloseTo(0, within(3.5 * standardError));
        assertThat(rows.stream()
                        .filter(row -> Double.parseDouble(row.get("low")) <= 0.01
                                && Double.parseDouble(row.get("high")) >= 0.01)
                        .count())
                .isGreaterThan((long) (0.87 * rows.size()));
    }
}
