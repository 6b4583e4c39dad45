package org.asis.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class GaugeTest {
    private static final Gauge GAUGE = new Gauge(
            75,
            300,
            "runs",
            List.of("2 h left", "16 running"),
            Collections.nCopies(20, "Tower  50-year load  115000 kN-m  (104000 to 125000)"));

    @Test
    void manyChannelsTakeAtMostHalfTheScreen() {
        assertThat(GAUGE.lines(new Tty.Size(24, 81)))
                .hasSize(12)
                .startsWith("[#####---------------]  75/300 runs, 2 h left, 16 running")
                .endsWith("  and 10 more channels");
    }

    @Test
    void aNarrowScreenLosesWholeFiguresAndNeverAPartOfOne() {
        assertThat(GAUGE.lines(new Tty.Size(50, 28))).startsWith(" 75/300 runs, 2 h left", "  Tower  50-year load");
        assertThat(GAUGE.lines(new Tty.Size(1, 1))).containsExactly("");
    }
}
