package org.asis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.asis.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks that an archive is one sound population, on made-up runs with Gumbel peaks. */
class SoundArchiveTest {
    private static final List<String> UNSOUND = List.of(
            "mixed-runs", "odd-bin", "wind-contradiction", "wind-table-total", "wrong-extreme", "clipped", "duplicate-runs");

    @TempDir
    Path temp;

    /** Each row's cells after the wind are made from the wind and a peak. */
    private Outcome estimate(int runs, String header, BiFunction<Integer, Double, Object> cells, String... settings) throws IOException {
        SplittableRandom random = new SplittableRandom(runs);
        StringBuilder table = new StringBuilder("wind," + header + "\n");
        for (int run = 0; run < runs; run++) {
            int wind = 8 + 4 * (run % 5);
            table.append(wind + "," + cells.apply(wind, 50 + wind - 4 * Math.log(-Math.log(random.nextDouble()))) + "\n");
        }
        Files.writeString(temp.resolve("runs.csv"), table);
        Path campaign = Files.writeString(temp.resolve("c.yaml"), """
                wind: {iecClass: I}
                bins: {centres: [8, 12, 16, 20, 24], width: 4}
                run: {block: 600}
                channels: [{name: M}]
                simulator: {type: replay, database: runs.csv}
                stop: {maxRuns: 300}
                """);
        return Outcome.of("estimate", campaign, Files.createTempDirectory(temp, "out"), settings);
    }

    private static List<String> unsound(Outcome outcome) throws IOException {
        return outcome.result().get("findings").findValuesAsText("code").stream().filter(UNSOUND::contains).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 30, 31, 32, 60, 100, 300, 3000})
    void aCleanArchiveHasNoSuchWarning(int runs) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        assertThat(unsound(estimate(runs, "M,engineer", (wind, peak) -> String.format(Locale.ROOT, "%.2f,%s", peak, random.nextBoolean() ? "a" : "b"))))
                .isEmpty();
    }

    @Test
    void norHaveTheRealRuns() throws IOException {
        assertThat(unsound(Outcome.of("estimate", Outcome.REPLAY, temp.resolve("out")))).isEmpty();
    }

    @Test
    void groupsWithOtherLoadsAreNamedAndCanBeSelected() throws IOException {
        int[] row = {0};
        BiFunction<Integer, Double, Object> cells = (wind, peak) -> row[0]++ % 2 == 0 ? peak + ",old" : 1.2 * peak + ",new";
        assertThat(unsound(estimate(200, "M,tower", cells))).containsExactly("mixed-runs");
        Outcome selected = estimate(200, "M,tower", cells, "simulator.rows.tower=OLD");
        assertThat(unsound(selected)).isEmpty();
        assertThat(selected.runsByBin()).containsOnly(20);
        estimate(200, "M,tower", cells, "simulator.rows.towr=old").assertRefused("towr");
    }

    @Test
    void aBinInAnotherUnitIsNamed() throws IOException {
        assertThat(unsound(estimate(100, "M", (wind, peak) -> wind == 16 ? 1000 * peak : peak))).containsExactly("odd-bin");
    }

    @Test
    void aSoftLimitIsNamed() throws IOException {
        assertThat(unsound(estimate(300, "M", (wind, peak) -> Math.min(peak, 78 + peak / 1000)))).containsExactly("clipped");
    }

    @Test
    void aGustBelowTheMeanWindIsAContradiction() throws IOException {
        assertThat(unsound(estimate(100, "M,Wind1VelX", (wind, peak) -> peak + "," + (1.4 * wind)))).isEmpty();
        assertThat(unsound(estimate(100, "M,Wind1VelX", (wind, peak) -> peak + "," + (40 - 1.4 * wind))))
                .containsExactly("wind-contradiction");
    }

    @Test
    void fractionsUnderTheHeadingPercentAreNamed() throws IOException {
        Files.writeString(temp.resolve("site.csv"), "wind,percent\n8,0.4\n12,0.3\n16,0.15\n20,0.1\n24,0.05\n");
        assertThat(unsound(estimate(100, "M", (wind, peak) -> peak, "wind={table: site.csv}"))).containsExactly("wind-table-total");
    }

    @Test
    void sectorsAreAddedByTheirFrequencies() throws IOException {
        Files.writeString(temp.resolve("site.csv"), "Site\nSector;A;k;Frequency\n0;8;2;25\n180;12;2,5;75\n");
        // The Weibull distributions' probabilities from 6 to 26 m/s, in closed form.
        double covered = 0.25 * (Math.exp(-Math.pow(6 / 8.0, 2)) - Math.exp(-Math.pow(26 / 8.0, 2)))
                + 0.75 * (Math.exp(-Math.pow(6 / 12.0, 2.5)) - Math.exp(-Math.pow(26 / 12.0, 2.5)));
        assertThat(estimate(100, "M", (wind, peak) -> peak, "wind={table: site.csv}").result().get("coveredProbability").asDouble())
                .isCloseTo(covered, within(1e-6));
    }
}
