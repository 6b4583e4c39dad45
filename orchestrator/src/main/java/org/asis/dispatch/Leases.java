package org.asis.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.asis.protocol.Message;
import org.asis.simulator.RunRequest;
import org.jspecify.annotations.Nullable;

/** Which runs wait, and which worker holds each of the others until when. Times are nanoseconds. Not thread-safe. */
final class Leases {
    /** A run that has just been leased. */
    record Grant(String worker, RunRequest run) {}

    private record Lease(Member holder, RunRequest run, long renewedAt) {}

    private static final class Member {
        private final String address;
        private String name = "";
        private int slots;
        private int held;
        private boolean setAside;
        private @Nullable RunRequest reserved;
        private long heardAt;

        Member(String address) {
            this.address = address;
        }
    }

    private final long term;
    private final NavigableMap<Integer, RunRequest> waiting = new TreeMap<>();
    private final NavigableMap<Integer, RunRequest> parked = new TreeMap<>();
    private final Map<Integer, Lease> leases = new HashMap<>();
    private final Map<String, Member> members = new LinkedHashMap<>();

    Leases(Duration term) {
        this.term = term.toNanos();
    }

    void add(RunRequest run) {
        waiting.put(run.id(), run);
    }

    /** The run with this id, if it still needs a result. */
    @Nullable
    RunRequest unfinished(int id) {
        Lease lease = leases.get(id);
        return lease != null ? lease.run() : waiting.getOrDefault(id, parked.get(id));
    }

    boolean allFinishedUpTo(int id) {
        return waiting.floorKey(id) == null
                && parked.floorKey(id) == null
                && leases.keySet().stream().allMatch(held -> held > id);
    }

    /** Notes a worker's heartbeat, and returns whether the worker is new. */
    boolean renew(String worker, Message.Heartbeat heartbeat, long now) {
        boolean isNew = !members.containsKey(worker);
        Member member = members.computeIfAbsent(worker, Member::new);
        member.name = heartbeat.name();
        member.slots = member.setAside ? 0 : heartbeat.slots();
        member.heardAt = now;
        for (int id : heartbeat.holding()) {
            // A waiting run that a worker holds was leased to it by an earlier controller, or before a silence.
            RunRequest run = waiting.containsKey(id) || isHeldBy(worker, id) ? unfinished(id) : null;
            if (run != null) {
                finish(id);
                lease(member, run, now);
            }
        }
        return isNew;
    }

    /** Leases waiting runs to free slots, the oldest run first. */
    List<Grant> grant(long now) {
        List<Grant> grants = new ArrayList<>();
        for (Member member : members.values()) {
            while (member.held < member.slots && (member.reserved != null || !waiting.isEmpty())) {
                RunRequest run = member.reserved != null
                        ? member.reserved
                        : waiting.pollFirstEntry().getValue();
                member.reserved = null;
                lease(member, run, now);
                grants.add(new Grant(member.address, run));
            }
        }
        return grants;
    }

    private void lease(Member member, RunRequest run, long now) {
        leases.put(run.id(), new Lease(member, run, now));
        member.held++;
    }

    boolean isHeldBy(String worker, int id) {
        Lease lease = leases.get(id);
        return lease != null && lease.holder().address.equals(worker);
    }

    void finish(int id) {
        waiting.remove(id);
        parked.remove(id);
        Lease lease = leases.remove(id);
        if (lease != null) {
            lease.holder().held--;
        }
    }

    /** Makes a run wait again. */
    void release(int id) {
        RunRequest run = unfinished(id);
        if (run != null) {
            finish(id);
            add(run);
        }
    }

    /** Holds a run back, unfinished, until it is released. */
    void park(int id) {
        RunRequest run = unfinished(id);
        if (run != null) {
            finish(id);
            parked.put(id, run);
        }
    }

    /** Whether no run waits or is being made. */
    boolean isIdle() {
        return waiting.isEmpty() && leases.isEmpty();
    }

    /** Makes a run that is not waiting the next that one worker gets. */
    void reserve(String worker, RunRequest run) {
        Objects.requireNonNull(members.get(worker)).reserved = run;
    }

    /** Gives a worker no more runs. */
    void setAside(String worker) {
        Member member = Objects.requireNonNull(members.get(worker));
        member.setAside = true;
        member.slots = 0;
    }

    boolean isSetAside(String worker) {
        return members.containsKey(worker) && members.get(worker).setAside;
    }

    int slotsOf(String worker) {
        return members.containsKey(worker) ? members.get(worker).slots : 0;
    }

    /** Forgets a worker, and makes its runs wait again. */
    void drop(String worker) {
        releaseIf(lease -> lease.holder().address.equals(worker));
        members.remove(worker);
    }

    /** Releases the leases that were not renewed in time, and returns the workers that have been silent as long. */
    List<String> expire(long now) {
        releaseIf(lease -> now - lease.renewedAt() > term);
        return members.values().stream()
                .filter(member -> now - member.heardAt > term)
                .map(member -> member.address)
                .toList();
    }

    private void releaseIf(Predicate<Lease> test) {
        leases.values().stream()
                .filter(test)
                .toList()
                .forEach(lease -> release(lease.run().id()));
    }

    List<String> workers() {
        return List.copyOf(members.keySet());
    }

    /** The name that a worker gave, if it is known. */
    Optional<String> nameOf(String worker) {
        return Optional.ofNullable(members.get(worker)).map(member -> member.name);
    }

    int slots() {
        return members.values().stream().mapToInt(member -> member.slots).sum();
    }
}
