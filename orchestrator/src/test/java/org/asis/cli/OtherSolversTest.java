package org.asis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asis.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real outputs of HAWC2 and Bladed. The expected values are weio's, in expected.csv beside them. */
class OtherSolversTest {
    private static final Pattern ROW = Pattern.compile("([^,]+),\\d+,(\\d+),(.+?)(?: \\[[^]]*])?,([^,]+),([^,]+)");

    @TempDir
    Path temp;

    private static Path file(String name) {
        return Outcome.shared("other-solvers").resolve(name);
    }

    @Test
    void peaksAreThoseThatWeioReads() throws IOException {
        List<String> expected = Files.readAllLines(file("expected.csv"));
        assertThat(expected).hasSizeGreaterThan(20);
        for (String line : expected.subList(1, expected.size())) {
            Matcher row = ROW.matcher(line);
            assertThat(row.matches()).as(line).isTrue();
            String channel = row.group(1).endsWith(".sel") ? row.group(2) : row.group(3);
            Outcome outcome = Outcome.run("peaks", file(row.group(1)), "--channel", channel);
            assertThat(outcome.exitCode()).as(outcome.err()).isZero();
            assertThat(outcome.rows().get(0).entrySet().stream()
                            .filter(cell -> cell.getKey().startsWith(channel)))
                    .as(line)
                    .hasSize(2)
                    .allSatisfy(cell -> assertThat(Double.parseDouble(cell.getValue()))
                            .isCloseTo(
                                    Double.parseDouble(row.group(cell.getKey().contains(":min") ? 5 : 4)),
                                    withinPercentage(1e-4)));
        }
    }

    @Test
    void aDamagedOutputIsRefused() throws IOException {
        Path header = Files.copy(file("HAWC2_out_bin.sel"), temp.resolve("run.sel"));
        Outcome.run("peaks", header, "--channel", "2").assertRefused("run.sel", ".dat");
        Files.write(temp.resolve("run.dat"), new byte[100]);
        Outcome.run("peaks", header, "--channel", "2").assertRefused("run.dat", "800");
        Outcome.run("peaks", file("Bladed_out_binary_case2_fail.$55"), "--channel", "x")
                .assertRefused("case2_fail");
    }

    @Test
    void aProgramMayWriteThem() throws IOException {
        Path campaign = Files.writeString(temp.resolve("c.yaml"), """
                wind: {iecClass: I}
                bins: {centres: [12], width: 4}
                run: {duration: 20, transient: 0, block: 20}
                channels: [{name: '28'}]
                allocation: {initial: 2}
                stop: {maxRuns: 2}
                simulator:
                  type: command
                  command: [sh, -c, 'cp "$0.sel" "$1.sel"; cp "$0.dat" "$1.dat"', '%s', '{output}', '{wind}', '{seed}']
                """.formatted(file("HAWC2_out_bin")));
        assertThat(Outcome.of("run", campaign, temp.resolve("out"))
                        .file("peaks.csv")
                        .lines()
                        .skip(1))
                .hasSize(2)
                .allMatch(line -> line.contains(",3636.1"));
    }
}
