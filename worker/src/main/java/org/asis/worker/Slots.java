package org.asis.worker;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.asis.protocol.Message;
import org.asis.simulator.RunFault;
import org.asis.simulator.RunRequest;
import org.asis.simulator.Simulator;

/** The threads that simulate. All methods belong to the worker's own thread; the slots only add to the queue. */
final class Slots implements AutoCloseable {
    private static final int CLEAN_UP_SECONDS = 10;

    private final ExecutorService threads;
    private final Queue<Message> outcomes = new ConcurrentLinkedQueue<>();
    private final Pipe bell;

    Slots(int count) throws IOException {
        threads = Executors.newFixedThreadPool(count, task -> {
            Thread thread = new Thread(task, "asis-slot");
            thread.setDaemon(true);
            return thread;
        });
        bell = Pipe.open();
        bell.source().configureBlocking(false);
    }

    /** A channel that turns readable when an outcome is waiting. */
    Pipe.SourceChannel bell() {
        return bell.source();
    }

    void start(Simulator simulator, RunRequest request) {
        threads.execute(() -> {
            try {
                outcomes.add(simulate(simulator, request));
                bell.sink().write(ByteBuffer.allocate(1));
            } catch (InterruptedException | IOException closing) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private static Message simulate(Simulator simulator, RunRequest request) throws InterruptedException {
        try {
            return new Message.Result(simulator.run(request));
        } catch (RunFault fault) {
            return new Message.RunError(request.id(), fault.reason(), fault.kind());
        } catch (RuntimeException | Error e) {
            // Even an Error is reported: a run that vanished would keep its lease for ever.
            return new Message.RunError(request.id(), e.toString());
        }
    }

    /** Takes the results and errors of the runs that have ended. */
    List<Message> takeOutcomes() throws IOException {
        bell.source().read(ByteBuffer.allocate(1024));
        List<Message> taken = new ArrayList<>();
        while (!outcomes.isEmpty()) {
            taken.add(outcomes.remove());
        }
        return taken;
    }

    @Override
    public void close() throws IOException {
        threads.shutdownNow();
        try {
            // An interrupted run ends its programs and removes its folder.
            threads.awaitTermination(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        bell.sink().close();
        bell.source().close();
    }
}
