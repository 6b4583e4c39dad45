package org.asis.dispatch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.asis.protocol.Message;
import org.asis.protocol.ProtocolException;
import org.asis.protocol.Wire;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;

/** Gets runs made by whichever workers connect. It belongs to one thread, which must call {@link #serve} often. */
public final class Dispatcher implements AutoCloseable {
    private static final Duration LEASE_TERM = Duration.ofSeconds(20);

    private static final int MAX_SLOTS = 100_000;

    /** Where results go. */
    public interface Sink {
        /** Why a result cannot be what the simulator gave, if so. */
        Optional<String> objection(RunResult result);

        /** Stores results. They must be on disk when this returns, because their workers are then told to forget them. */
        void commit(List<RunResult> results);
    }

    private record Delivery(String worker, int id) {}

    private final WorkerSocket socket;
    private final Path joinPath;
    private final Message.Welcome welcome;
    private final Sink sink;
    private final Consumer<String> log;
    private final Leases leases = new Leases(LEASE_TERM);
    private final Faults faults;
    private final Map<Integer, RunResult> uncommitted = new LinkedHashMap<>();
    private final List<Delivery> unacknowledged = new ArrayList<>();
    private long nextBeat = System.nanoTime();

    /** Starts to listen, and writes the join file. */
    public Dispatcher(Endpoint endpoint, Path joinPath, Message.Welcome welcome, Sink sink, Consumer<String> log)
            throws IOException {
        this.faults = new Faults(leases, log);
        this.socket = new WorkerSocket(endpoint);
        this.joinPath = joinPath;
        this.welcome = welcome;
        this.sink = sink;
        this.log = log;
        try {
            socket.join().write(joinPath);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    public void submit(RunRequest run) {
        leases.add(run);
    }

    /** Names a stored run that did not fail. It shows that the input can work, and can test a worker. */
    public void noteFinished(RunRequest run) {
        faults.noteFinished(run);
    }

    /** Whether every submitted run with an id up to this one is stored. */
    public boolean hasFinishedUpTo(int id) {
        return leases.allFinishedUpTo(id);
    }

    /** The slots of all connected workers. */
    public int slots() {
        return leases.slots();
    }

    /** Hands out runs, waits up to {@code timeout} for messages, and deals with those that came. */
    public void serve(Duration timeout) {
        for (Leases.Grant grant : leases.grant(System.nanoTime())) {
            send(grant.worker(), new Message.Job(grant.run()));
        }
        try {
            socket.receive(timeout).forEach(this::handle);
        } finally {
            commitThenAcknowledge();
        }
        faults.review().forEach(this::stage);
        commitThenAcknowledge();
        // Only now, with the waiting heartbeats read, so that a pause of the controller's own costs no worker its
        // leases.
        if (System.nanoTime() - nextBeat >= 0) {
            leases.expire(System.nanoTime()).forEach(worker -> drop(worker, "fell silent"));
            leases.workers().forEach(worker -> send(worker, new Message.Ping()));
            nextBeat = System.nanoTime() + Wire.HEARTBEAT.toNanos();
        }
    }

    private void handle(WorkerSocket.Incoming incoming) {
        String worker = incoming.worker();
        try {
            Message message = Wire.decode(incoming.frames());
            if (message instanceof Message.Hello) {
                send(worker, welcome);
            } else if (message instanceof Message.Heartbeat heartbeat) {
                renew(worker, heartbeat);
            } else if (message instanceof Message.Result result) {
                accept(worker, result.run());
            } else if (message instanceof Message.RunError error) {
                retry(worker, error);
            } else {
                throw new ProtocolException("only a controller sends that message");
            }
        } catch (ProtocolException e) {
            socket.send(worker, new Message.Refused(e.reason()));
            drop(worker, "was refused (" + e.reason() + ")");
        }
    }

    private void renew(String worker, Message.Heartbeat heartbeat) throws ProtocolException {
        if (heartbeat.slots() < 0 || heartbeat.slots() > MAX_SLOTS) {
            throw new ProtocolException("slots must be from 0 to " + MAX_SLOTS);
        }
        if (leases.renew(worker, heartbeat, System.nanoTime())) {
            log.accept("Worker " + heartbeat.name() + " joined with " + heartbeat.slots() + " slot(s).");
        }
    }

    private void accept(String worker, RunResult result) throws ProtocolException {
        RunRequest run = leases.unfinished(result.id());
        if (run != null) {
            Optional<String> objection = sink.objection(result);
            if (objection.isPresent()) {
                throw new ProtocolException("run " + result.id() + " " + objection.get());
            }
            faults.afterResult(worker, run, result).forEach(this::stage);
        }
        unacknowledged.add(new Delivery(worker, result.id()));
    }

    private void stage(RunResult result) {
        uncommitted.putIfAbsent(result.id(), result);
    }

    private void commitThenAcknowledge() {
        if (!uncommitted.isEmpty()) {
            sink.commit(List.copyOf(uncommitted.values()));
            uncommitted.keySet().forEach(leases::finish);
            uncommitted.clear();
        }
        unacknowledged.forEach(delivery -> send(delivery.worker(), new Message.Ack(delivery.id())));
        unacknowledged.clear();
    }

    private void retry(String worker, Message.RunError error) {
        if (leases.isHeldBy(worker, error.id())) {
            faults.afterError(worker, Objects.requireNonNull(leases.unfinished(error.id())), error);
        }
    }

    private void send(String worker, Message message) {
        if (!socket.send(worker, message)) {
            drop(worker, "has gone");
        }
    }

    private void drop(String worker, String why) {
        leases.nameOf(worker)
                .ifPresent(name -> log.accept("Worker " + name + " " + why + "; its runs go to the others."));
        leases.drop(worker);
        faults.forget(worker);
    }

    /** Sends the workers home, and marks the join file for those that are not connected. */
    @Override
    public void close() throws IOException {
        try (WorkerSocket closing = socket) {
            leases.workers().forEach(worker -> closing.send(worker, new Message.Goodbye()));
            closing.join().asEnded().write(joinPath);
        }
    }
}
