package org.asis.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asis.scenarios.Processes.Started;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A seeded storm of faults must leave the numbers of an undisturbed campaign. */
class ManyFaultsIT {
    private static final int RUNS = 400;
    private static final int LEASE_SECONDS = 3;

    /** A job may be on its way when a late result arrives. */
    private static final double GRACE_SECONDS = 2;

    private enum Fault {
        KILL_CONTROLLER(8),
        KILL_WORKER(14),
        DRAIN_WORKER(4),
        FREEZE_WORKER(12),
        FREEZE_CONTROLLER(2),
        CUT_NETWORK(6);

        private final int count;

        Fault(int count) {
            this.count = count;
        }
    }

    /** A frozen process, or with none a cut network, and when that ends. */
    private record Outage(Started frozen, double until) {}

    private record Thaw(long pid, double at) {}

    @RegisterExtension
    final Processes processes = new Processes();

    @TempDir
    Path temp;

    private final Random random = new Random(Long.getLong("faults.seed", 1));
    private final List<Started> controllers = new ArrayList<>();
    private final Started[] workers = new Started[3];
    private final List<Outage> outages = new ArrayList<>();
    private final List<Thaw> thaws = new ArrayList<>();
    private Network network;

    @BeforeEach
    void writeTheCampaign() throws IOException {
        Files.writeString(temp.resolve("sim.sh"), """
                if [ -e "$4/starts" ]; then echo "$2 $PPID $(date +%s.%N)" >> "$4/starts"; sleep 0.$((1 + $2 % 3)); fi
                printf 'Time,Load\\n0,0\\n1,%s\\n2,-%s\\n' $(($2 % 997 * ${1%.*})) $(($2 % 991 * ${1%.*})) > "$3"
                """);
        Files.writeString(temp.resolve("c.yaml"), """
                wind: {iecClass: I}
                bins: {centres: [8, 12, 16, 20], width: 4}
                run: {duration: 2, transient: 0, block: 1}
                channels: [{name: Load, extreme: abs}]
                simulator: {type: command, command: [sh, sim.sh, "{wind}", "{seed}", "{output}", '%s'], files: [sim.sh], scratch: scratch}
                allocation: {batch: 10, lookAhead: 4}
                estimate: {loads: {Load: [15000]}}
                stop: {maxRuns: %d}
                """.formatted(temp, RUNS));
    }

    @Test
    void fiftyFaultsChangeNoNumberAndRepeatNoStoredRun() throws Exception {
        String python = processes.pythonWith("zmq");
        List<Fault> faults = new ArrayList<>(Arrays.stream(Fault.values())
                .flatMap(fault -> Collections.nCopies(fault.count, fault).stream())
                .toList());
        Collections.shuffle(faults, random);
        Started unreliable;
        try (Network own = new Network(processes)) {
            network = own;
            processes.ask("run", temp.resolve("c.yaml"), "--out", temp.resolve("undisturbed"));
            Files.createFile(temp.resolve("starts"));
            startController();
            controller().awaitLine("Add workers");
            Files.copy(temp.resolve("out/join.json"), temp.resolve("join.json"));
            for (int i = 0; i < workers.length; i++) {
                startWorker(i);
            }
            unreliable = processes.start(
                    temp,
                    Stream.concat(
                                    network.side(false).stream(),
                                    Stream.of(
                                            python,
                                            "-B",
                                            Processes.ROOT.resolve("tests/unreliable_worker.py"),
                                            "join.json",
                                            1,
                                            LEASE_SECONDS + 2))
                            .toArray());
            for (int i = 0; i < faults.size(); i++) {
                int due = 10 + i * (RUNS - 60) / faults.size();
                mendUntil(() -> starts().map(start -> start[0]).distinct().count() >= due);
                inflict(faults.get(i));
            }
            mendUntil(outages::isEmpty);
            controller().succeeds();
        }

        List<String> deliveries = unreliable.out().lines().toList();
        assertThat(deliveries).contains("late", "duplicate");
        assertThat(faults.size() + deliveries.size()).isGreaterThanOrEqualTo(50);
        assertThat(controllers.stream().map(ManyFaultsIT::logOf).collect(Collectors.joining()))
                .contains("has gone; its runs", "fell silent")
                .doesNotContain("refused", "failed");
        Processes.assertSameResults(temp.resolve("out"), temp.resolve("undisturbed"));
        assertNoStoredRunStarted();
    }

    private void inflict(Fault fault) throws Exception {
        int victim = random.nextInt(workers.length);
        double until = now() + 1 + 5 * random.nextDouble();
        switch (fault) {
            case KILL_CONTROLLER -> {
                controller().kill();
                startController();
            }
            case KILL_WORKER -> {
                workers[victim].kill();
                startWorker(victim);
            }
            case DRAIN_WORKER -> {
                workers[victim].process().destroy();
                startWorker(victim);
            }
            case FREEZE_WORKER, FREEZE_CONTROLLER -> {
                Started target = fault == Fault.FREEZE_WORKER ? workers[victim] : controller();
                processes.signal(target, "STOP");
                outages.add(new Outage(target, until));
            }
            default -> {
                network.connect(false);
                // Some outlast the ten seconds after which a worker makes a new connection.
                outages.add(new Outage(null, until + 4 * random.nextInt(3)));
            }
        }
    }

    /** Ends the outages that are due while it waits. */
    private void mendUntil(Callable<Boolean> done) {
        await().atMost(Processes.PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .pollInSameThread()
                .until(() -> {
                    for (Outage outage : outages.stream()
                            .filter(each -> each.until() < now())
                            .toList()) {
                        outages.remove(outage);
                        if (outage.frozen() == null) {
                            network.connect(outages.stream().allMatch(other -> other.frozen() != null));
                        } else if (outage.frozen().process().isAlive()) {
                            thaws.add(new Thaw(outage.frozen().process().pid(), now()));
                            processes.signal(outage.frozen(), "CONT");
                        }
                    }
                    assertThat(controller().process().isAlive() || controller().exitCode() == 0)
                            .as(controller().err())
                            .isTrue();
                    return done.call();
                });
    }

    private void assertNoStoredRunStarted() throws Exception {
        Map<Long, Double> storedAt = new HashMap<>();
        try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + temp.resolve("out/campaign.db"));
                ResultSet rows = store.createStatement()
                        .executeQuery("SELECT seed, arrived FROM runs JOIN timings ON run = id")) {
            while (rows.next()) {
                storedAt.put(rows.getLong(1), rows.getDouble(2));
            }
        }
        assertThat(storedAt).hasSize(RUNS);
        assertThat(starts().count()).as("the faults cost some runs").isGreaterThan(RUNS);
        assertThat(starts().filter(start ->
                        Double.parseDouble(start[2]) > storedAt.get(Long.valueOf(start[0])) + GRACE_SECONDS))
                .as("only a worker that froze just as it began a run goes on with it")
                .allMatch(start -> thaws.stream()
                        .anyMatch(thaw -> thaw.pid() == Long.parseLong(start[1])
                                && Math.abs(Double.parseDouble(start[2]) - thaw.at()) < 1));
    }

    /** The seed, the worker's process id and the time of each start of the solver. */
    private Stream<String[]> starts() throws IOException {
        return Files.readAllLines(temp.resolve("starts")).stream().map(line -> line.split(" "));
    }

    private Started controller() {
        return controllers.get(controllers.size() - 1);
    }

    private void startController() throws IOException {
        controllers.add(processes.asisUnder(
                network.side(false),
                "run",
                temp.resolve("c.yaml"),
                "--out",
                temp.resolve("out"),
                "--workers",
                0,
                "--listen",
                "tcp://*:*",
                "--advertise",
                Network.NEAR_ADDRESS,
                "--lease",
                LEASE_SECONDS));
    }

    private void startWorker(int index) throws IOException {
        workers[index] = processes.asisUnder(
                network.side(index > 0), "worker", "--join", temp.resolve("join.json"), "--slots", 2);
    }

    private static String logOf(Started process) {
        try {
            return process.err();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double now() {
        return System.currentTimeMillis() / 1e3;
    }
}
