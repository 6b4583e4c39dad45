package org.asis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.asis.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudySummaryTest {
    private static final String GUMBEL_TAIL = "aggregated-gumbel-tail";
    private static final String QUICK = "estimate.resamples=20";

    @TempDir
    Path temp;

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @ParameterizedTest
    @ValueSource(strings = {"allocation.lookAhead=2", "stop.cov=0.1"})
    void eachCaseEqualsAStudyOfItsOwn(String variation) throws IOException {
        List<Map<String, String>> rows = Outcome.of(
                        "study",
                        Outcome.GUMBEL,
                        temp,
                        QUICK,
                        variation,
                        "--repeats=2",
                        "--budgets=135,65",
                        "--allocations=uniform,asis",
                        "--extrapolations=weibull3," + GUMBEL_TAIL)
                .rows("repeats.csv");

        assertThat(rows).hasSize(16);
        for (Map<String, String> row : rows) {
            Map<String, String> alone = Outcome.of(
                            "study",
                            Outcome.GUMBEL,
                            temp,
                            QUICK,
                            variation,
                            "--repeats=1",
                            "seed=" + (1 + Integer.parseInt(row.get("repeat"))),
                            "stop.maxRuns=" + row.get("budget"),
                            "allocation.method=" + row.get("allocation"),
                            "estimate.extrapolation=" + row.get("extrapolation"))
                    .rows("repeats.csv")
                    .get(0);
            alone.remove("repeat");
            assertThat(row).containsAllEntriesOf(alone);
        }
    }

    @Test
    void theSummaryFollowsFromTheRepeats() throws IOException {
        Outcome study = Outcome.of(
                "study", Outcome.GUMBEL, temp, QUICK, "stop.maxRuns=50", "--repeats=30", "--truth=gumbel=80");
        List<Map<String, String>> repeats = study.rows("repeats.csv");
        Map<String, String> summary = study.rows("summary.csv").get(0);
        Function<ToDoubleFunction<Map<String, String>>, Double> mean =
                value -> repeats.stream().mapToDouble(value).average().orElseThrow();

        assertThat(repeats.get(0)).hasSize(8);
        assertThat(summary)
                .containsAllEntriesOf(Map.of(
                        "budget", "50", "meanRuns", "50", "truth", "80", "failedFits", "0", "extrapolation", "auto"));
        assertThat(number(summary, "bias"))
                .isCloseTo(mean.apply(row -> number(row, "estimate") / 80 - 1), within(1e-12));
        assertThat(number(summary, "rmsError"))
                .isCloseTo(Math.sqrt(mean.apply(row -> Math.pow(number(row, "estimate") / 80 - 1, 2))), within(1e-12));
        assertThat(number(summary, "width"))
                .isCloseTo(mean.apply(row -> (number(row, "high") - number(row, "low")) / 80), within(1e-12));
        assertThat(number(summary, "coverage"))
                .isCloseTo(
                        mean.apply(row -> number(row, "low") <= 80 && number(row, "high") >= 80 ? 1 : 0),
                        within(1e-12));
        assertThat(study.out()).contains("(truth 80)", "RMS error");
    }

    @Test
    void aFailedFitDoesNotCover() throws IOException {
        Outcome study = Outcome.of(
                "study",
                Outcome.GUMBEL,
                temp,
                "allocation.initial=1",
                "--budgets=5",
                "--extrapolations=" + GUMBEL_TAIL,
                "--repeats=2");

        assertThat(study.rows("summary.csv").get(0))
                .containsAllEntriesOf(Map.of("failedFits", "2", "coverage", "0", "bias", "", "width", ""));
    }

    /** The values are those of config/known-truth.csv, which was computed from the closed forms without asis. */
    @ParameterizedTest
    @CsvSource({"Gumbel, 72.577, 36.492", "Bounded, 117.689, 92.346", "Knee, 115.021, 89.158"})
    void anAnalyticSimulatorKnowsItsTruth(String name, double rareLoad, double loadAtOnePercent) throws IOException {
        Path campaign = Outcome.ROOT.resolve("config/analytic-" + name.toLowerCase(Locale.ROOT) + ".yaml");
        List<Map<String, String>> rows = Outcome.of(
                        "study",
                        campaign,
                        temp,
                        "stop.maxRuns=30",
                        "--repeats=1",
                        "estimate={resamples: 20, returnPeriods: [], poe: [3.8e-7], loads: {" + name + ": "
                                + loadAtOnePercent + "}}")
                .rows("summary.csv");

        assertThat(number(rows.get(0), "truth")).isCloseTo(0.01, withinPercentage(0.05));
        assertThat(number(rows.get(2), "truth")).isCloseTo(rareLoad, within(0.001));
    }

    @Test
    void theTruthComesFromAFileOrTheDatabaseOrIsUnknown() throws IOException {
        String[] settings = {
            QUICK,
            "channels=[{name: TwrBsMyt}]",
            "estimate.poe=[0.02]",
            "estimate.extrapolation=" + GUMBEL_TAIL,
            "stop.maxRuns=50"
        };
        Path file = Files.writeString(
                temp.resolve("truth.csv"), "Channel;POE;Load\nOther;3,8e-7;1\nTwrBsMyt;3,8e-7;115000,5\n");
        JsonNode whole = Outcome.of("estimate", Outcome.REPLAY, temp.resolve("whole"), settings)
                .result();
        Outcome unknown =
                Outcome.of("study", Outcome.REPLAY, temp.resolve("unknown"), Outcome.plus(settings, "--repeats=2"));
        Outcome known = Outcome.of(
                "study",
                Outcome.REPLAY,
                temp,
                Outcome.plus(settings, "--repeats=2", "--truth=database", "--truth=" + file));

        assertThat(known.rows("summary.csv"))
                .extracting(row -> number(row, "truth"))
                .containsExactly(
                        115000.5, whole.at("/channels/0/levels/1/empirical").asDouble());
        assertThat(unknown.rows("summary.csv")).allSatisfy(row -> {
            assertThat(row.get("truth") + row.get("bias") + row.get("coverage")).isEmpty();
            assertThat(number(row, "standardDeviation")).isPositive();
        });
        assertThat(unknown.out()).contains("truth unknown").doesNotContain("Bias");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--budgets=300,4 | --budgets 4",
                "--budgets=many | whole numbers",
                "--allocations=asis,unifrom | did you mean 'uniform'",
                "--extrapolations=weibul3 | did you mean 'weibull3'",
                "--truth=Gumble=70 | nothing that the campaign estimates",
                "--truth=Gumbel@2=70 | between 0 and 1",
                "--truth=missing.csv | no such file",
                "--truth=database | replays no database"
            })
    void badOptionsAreRefusedBeforeAnyRepeat(String option, String message) {
        Outcome.of("study", Outcome.GUMBEL, temp.resolve("out"), "--repeats=1", option)
                .assertRefused(message);
        assertThat(temp.resolve("out")).doesNotExist();
    }
}
