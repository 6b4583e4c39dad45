package org.asis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.asis.protocol.Wire;
import org.asis.simulator.ChannelChoice;
import org.asis.worker.Worker;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code asis worker}. */
@Command(name = "worker", description = "Works for a controller until its campaign ends.")
final class WorkerCommand implements Callable<Integer> {
    private static final int JOIN_FILE_SECONDS = 10;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Option(
            names = "--join",
            paramLabel = "FILE",
            required = true,
            description = "The join.json in the campaign's output folder.")
    private Path join;

    @Option(names = "--slots", paramLabel = "N", description = "Runs to make at once. Default: the number of cores.")
    private int slots = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--patience",
            paramLabel = "SECONDS",
            description = "How long to wait for a silent controller. Default: ${DEFAULT-VALUE}")
    private int patience = 600;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Terminal terminal = new Terminal(spec.commandLine());
        Worker.Settings settings = new Worker.Settings(
                join,
                "pid-" + ProcessHandle.current().pid(),
                Counts.require("--slots", slots, 1, Counts.MAX_SLOTS),
                Duration.ofSeconds(Counts.require("--patience", patience, 3, Integer.MAX_VALUE)),
                Wire.HANDSHAKE);
        awaitJoinFile();
        int delivered = new Worker(
                        settings,
                        simulator -> simulator
                                .open(ChannelChoice.ALL)
                                .readyToRun(join.toAbsolutePath().resolveSibling("")),
                        terminal::log)
                .run();
        terminal.log("The controller has ended. This worker delivered " + delivered + " run(s).");
        return 0;
    }

    /** A script may start the worker together with its controller, before the file exists. */
    private void awaitJoinFile() throws InterruptedException {
        for (int tenths = 0; tenths < 10 * Math.min(patience, JOIN_FILE_SECONDS) && !Files.exists(join); tenths++) {
            Thread.sleep(100);
        }
    }
}
