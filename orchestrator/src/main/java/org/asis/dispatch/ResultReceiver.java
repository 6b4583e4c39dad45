package org.asis.dispatch;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.asis.protocol.Message;
import org.asis.protocol.ProtocolException;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.asis.simulator.RunTiming;

/** Checks what workers deliver, and sees the first result of each run into the store. */
final class ResultReceiver {
    private static final int MAX_REASON_CHARS = 4000;

    private final Leases leases;
    private final Faults faults;
    private final RunTimes runTimes;
    private final Dispatcher.Sink sink;
    private final Commits commits;
    private final BiConsumer<String, Message> send;
    private int lastPlanned;

    ResultReceiver(
            Leases leases, Faults faults, RunTimes runTimes, Dispatcher.Sink sink, BiConsumer<String, Message> send) {
        this.leases = leases;
        this.faults = faults;
        this.runTimes = runTimes;
        this.sink = sink;
        this.commits = new Commits(sink);
        this.send = send;
    }

    void notePlanned(int id) {
        lastPlanned = Math.max(lastPlanned, id);
    }

    void accept(String worker, Message.Result delivery) throws ProtocolException {
        RunResult result = delivery.run();
        int id = result.id();
        if (id < 1 || id > lastPlanned) {
            throw new ProtocolException("run " + id + " was never planned");
        }
        RunRequest run = leases.unfinished(id);
        if (run != null) {
            check(run, delivery);
            time(worker, run, delivery);
            faults.afterResult(worker, run, result).forEach(this::stage);
        } else {
            leases.release(worker, id);
        }
        if (commits.holds(id)) {
            commits.add(new Commits.Receipt(worker, id));
        } else {
            send.accept(worker, new Message.Ack(id));
        }
    }

    private void check(RunRequest run, Message.Result delivery) throws ProtocolException {
        Integer seed = delivery.jobSeed();
        Optional<String> objection = seed != null && seed != run.seed()
                ? Optional.of("was made for another job: this campaign gives it the seed " + run.seed())
                : sink.objection(run, delivery.run());
        if (objection.isPresent()) {
            throw new ProtocolException("run " + run.id() + " " + objection.get());
        }
    }

    /** A run that failed ended early, and says nothing of how long the others take. */
    private void time(String worker, RunRequest run, Message.Result delivery) {
        Optional<ConnectedWorker> member = leases.member(worker);
        member.ifPresent(known -> known.count(true));
        Optional<Double> seconds = Optional.ofNullable(delivery.seconds())
                .filter(told -> told >= 0 && Double.isFinite(told))
                .or(() -> member.map(known -> known.leases().get(run.id()))
                        .map(lease -> (System.nanoTime() - lease.since()) / 1e9));
        if (seconds.isPresent() && !delivery.run().failed()) {
            RunTiming timing = new RunTiming(
                    run.id(),
                    run.stratum(),
                    member.map(ConnectedWorker::name).orElse(""),
                    seconds.get(),
                    System.currentTimeMillis() / 1e3);
            runTimes.note(timing);
            commits.add(timing);
        }
    }

    void accept(String worker, Message.RunError error) {
        if (leases.isHeldBy(worker, error.id())) {
            leases.member(worker).orElseThrow().count(false);
            String reason = error.reason()
                    .substring(0, Math.min(MAX_REASON_CHARS, error.reason().length()));
            faults.afterError(
                    worker,
                    Objects.requireNonNull(leases.unfinished(error.id())),
                    new Message.RunError(error.id(), reason, error.kind()));
        } else {
            leases.release(worker, error.id());
        }
    }

    /** Tells a worker of the runs that it holds in vain, so that it stops making them. */
    void acknowledgeStored(String worker, List<Integer> holding) {
        holding.stream()
                .filter(id -> id <= lastPlanned && leases.unfinished(id) == null && !commits.holds(id))
                .forEach(id -> send.accept(worker, new Message.Ack(id)));
    }

    private void stage(RunResult result) {
        commits.add(result);
        leases.finish(result.id());
    }

    /** Acts on the faults so far. */
    void review() {
        if (faults.hasDoubts()) {
            // A worker may be about to make a run again, and must have let go of its first result.
            commit();
            faults.review().forEach(this::stage);
        }
    }

    /** How long the dispatcher may wait for messages. */
    Duration dueIn(Duration limit) {
        return commits.dueIn(limit);
    }

    void commitIfDue() {
        if (commits.isDue()) {
            commit();
        }
    }

    void commitUpTo(int id) {
        if (commits.holdsAnyUpTo(id)) {
            commit();
        }
    }

    void commit() {
        commits.commit().forEach(receipt -> send.accept(receipt.worker(), new Message.Ack(receipt.id())));
    }
}
