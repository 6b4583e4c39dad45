package org.asis.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.asis.simulator.RunResult;
import org.asis.simulator.RunTiming;

/** Gathers results for a moment, stores them in one commit, and only then has them acknowledged. */
final class Commits {
    private static final long GATHER_NANOS = Duration.ofMillis(20).toNanos();

    /** A worker that waits to hear of a run. */
    record Receipt(String worker, int id) {}

    private final Dispatcher.Sink sink;
    private final NavigableMap<Integer, RunResult> results = new TreeMap<>();
    private final List<RunTiming> timings = new ArrayList<>();
    private final List<Receipt> receipts = new ArrayList<>();
    private long since;

    Commits(Dispatcher.Sink sink) {
        this.sink = sink;
    }

    void add(RunResult result) {
        since = results.isEmpty() ? System.nanoTime() : since;
        results.putIfAbsent(result.id(), result);
    }

    void add(RunTiming timing) {
        timings.add(timing);
    }

    void add(Receipt receipt) {
        receipts.add(receipt);
    }

    boolean holds(int id) {
        return results.containsKey(id);
    }

    boolean holdsAnyUpTo(int id) {
        return results.floorKey(id) != null;
    }

    /** How long until the next commit is due, which is at most {@code limit}. */
    Duration dueIn(Duration limit) {
        return results.isEmpty()
                ? limit
                : Duration.ofNanos(Math.max(0, Math.min(limit.toNanos(), since + GATHER_NANOS - System.nanoTime())));
    }

    boolean isDue() {
        return dueIn(Duration.ofMillis(1)).toMillis() == 0;
    }

    /** Stores what has gathered, and returns the acknowledgements to send. */
    List<Receipt> commit() {
        if (!results.isEmpty()) {
            sink.commit(List.copyOf(results.values()), List.copyOf(timings));
        }
        List<Receipt> due = List.copyOf(receipts);
        results.clear();
        timings.clear();
        receipts.clear();
        return due;
    }
}
