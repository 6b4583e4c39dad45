package org.asis.control;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.asis.dispatch.DispatchException;
import org.asis.simulator.Simulator;
import org.asis.worker.Worker;
import org.asis.worker.WorkerException;
import org.jspecify.annotations.Nullable;

/** The controller's own slots: an ordinary worker on a thread, which connects through the join file like any other. */
final class LocalWorker implements AutoCloseable {
    // It shares the controller's fate, so it has no reason to give up on it.
    private static final Duration PATIENCE = Duration.ofDays(365);

    // It is the first to connect, so a handshake that takes longer has stalled.
    private static final Duration HANDSHAKE = Duration.ofSeconds(1);

    private final Worker worker;
    private final Thread thread = new Thread(this::work, "asis-local-worker");
    private volatile @Nullable Throwable death;

    /** Starts the worker, unless there are no slots. */
    LocalWorker(Path joinFile, int slots, Simulator simulator) {
        worker = new Worker(
                new Worker.Settings(joinFile, "local", slots, PATIENCE, HANDSHAKE), spec -> simulator, line -> {});
        if (slots > 0) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void work() {
        try {
            worker.run();
        } catch (IOException | RuntimeException | Error e) {
            death = e;
        }
    }

    /** Throws if the worker has died, so that the campaign does not wait for it for ever. */
    void requireAlive() {
        if (death != null) {
            throw new DispatchException(
                    death instanceof WorkerException
                            ? String.valueOf(death.getMessage())
                            : "The local worker stopped: " + death);
        }
    }

    @Override
    public void close() {
        worker.stop();
        try {
            // Its runs in progress have programs to end.
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
