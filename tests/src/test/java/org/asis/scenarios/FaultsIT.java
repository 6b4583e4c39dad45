package org.asis.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.asis.scenarios.Processes.Started;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns with real processes that join, stop and die must end with the numbers of an undisturbed one. */
class FaultsIT {
    @RegisterExtension
    final Processes processes = new Processes();

    @TempDir
    Path temp;

    private Started run(String folder, int slots, double delay) throws IOException {
        return processes.asis(
                "run",
                "config/nrel5mw-replay.yaml",
                "--out",
                temp.resolve(folder),
                "--workers",
                slots,
                "--set",
                "estimate.loads.TwrBsMyt=[85000]",
                "--set",
                "simulator.delay=" + delay);
    }

    private Started worker(int slots) throws IOException {
        return processes.asis("worker", "--join", temp.resolve("out/join.json"), "--slots", slots);
    }

    private void assertSameAsUndisturbed() throws Exception {
        run("undisturbed", 1, 0).succeeds();
        for (String file : List.of("result.json", "peaks.csv")) {
            assertThat(temp.resolve("out").resolve(file))
                    .hasSameBinaryContentAs(temp.resolve("undisturbed").resolve(file));
        }
    }

    @Test
    void killingTheControllerAtAnyMomentLosesNothing() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        // While the store is being made, then in the loop again and again, then while the results are written.
        Started first = run("out", 8, 0.1);
        await().atMost(Processes.PATIENCE)
                .pollInterval(Duration.ofMillis(1))
                .until(() -> Files.exists(temp.resolve("out/campaign.db")));
        first.kill();
        for (int kill = 0; kill < 8; kill++) {
            Started controller = run("out", 1 + random.nextInt(8), 0.1);
            controller.awaitLine("joined");
            Thread.sleep(random.nextInt(500));
            controller.kill();
        }
        Started last = run("out", 8, 0);
        last.awaitLine("300/300");
        last.kill();
        assertThat(last.err()).containsPattern("Resuming nrel5mw with [1-9]\\d* stored runs");
        run("out", 8, 0).succeeds();
        assertSameAsUndisturbed();
    }

    @Test
    void separateWorkersServeACampaignThoughOneIsKilled() throws Exception {
        Started controller = run("out", 0, 0.03);
        controller.awaitLine("Add workers");
        Started doomed = worker(2);
        controller.awaitLine("iteration  1");
        doomed.kill();
        Started survivor = worker(4);
        controller.succeeds();
        survivor.succeeds();
        assertThat(controller.err()).contains("has gone");
        assertThat(survivor.err()).containsPattern("delivered \\d{3} run");
        assertSameAsUndisturbed();
    }

    @Test
    void aWorkerFollowsAControllerThatIsStartedAgain() throws Exception {
        Started controller = run("out", 0, 0.03);
        Started worker = worker(3);
        controller.awaitLine("iteration  1");
        controller.kill();
        run("out", 0, 0.03).succeeds();
        worker.succeeds();
        assertSameAsUndisturbed();
    }

    @Test
    void aSignalStopsCleanlyAndTheSameCommandGoesOn() throws Exception {
        Started controller = run("out", 2, 0.05);
        controller.awaitLine("iteration  0");
        controller.process().destroy();
        assertThat(controller.exitCode()).isNotZero();
        assertThat(controller.err()).contains("Run the same command again");
        assertThat(temp.resolve("out/result.json")).content().contains("\"status\": \"stopped\"");
        run("out", 8, 0).succeeds();
        assertSameAsUndisturbed();
    }

    @Test
    void twoControllersCannotOpenOneFolder() throws Exception {
        Started first = run("out", 0, 0);
        first.awaitLine("Add workers");
        Started second = run("out", 2, 0);
        assertThat(second.exitCode()).isEqualTo(2);
        assertThat(second.err()).contains("another controller");
        worker(2).succeeds();
        first.succeeds();
    }

    @Test
    void aWorkerWithAChangedDatabaseDeliversNothing() throws Exception {
        Path database = Files.copy(Processes.ROOT.resolve("config/nrel5mw/peaks.csv"), temp.resolve("db.csv"));
        Started controller = processes.asis(
                "run",
                "config/nrel5mw-replay.yaml",
                "--out",
                temp.resolve("out"),
                "--workers",
                0,
                "--set",
                "simulator.database=" + database);
        controller.awaitLine("Add workers");
        Files.writeString(database, Files.readString(database).replace("46930.9", "46931.9"));
        Started worker = worker(1);
        assertThat(worker.exitCode()).isEqualTo(1);
        assertThat(worker.err()).contains("simulator.database").doesNotContain("\tat ");
        assertThat(controller.err()).doesNotContain("joined");
    }
}
