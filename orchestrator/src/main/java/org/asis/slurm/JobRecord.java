package org.asis.slurm;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asis.dispatch.WorkerView;

/** Tells jobs that were merely unlucky from a set-up under which none can finish a run, and bad nodes from good. */
final class JobRecord {
    private static final int STRIKES = 3;

    /** Once jobs have worked, a fault is likelier to pass. */
    private static final int STRIKES_ONCE_PROVED = 10;

    /** A worker that is sent home sooner than this, with no run, never had the time for one. */
    private static final double AT_ONCE_SECONDS = 5;

    private static final Set<String> NO_FAULT = Set.of("CANCELLED", "PREEMPTED", "NODE_FAIL", "BOOT_FAIL", "REVOKED");

    private final Map<String, WorkerView> workers = new HashMap<>();
    private final Set<String> unjudged = new HashSet<>();
    private final Set<String> goodNodes = new HashSet<>();
    private final Set<String> badNodes = new TreeSet<>();
    private final Set<String> stalled = new HashSet<>();
    private int strikes;
    private int losses;

    void submitted(String job) {
        unjudged.add(job);
    }

    /** Notes a job that is cancelled for having no worker, and returns whether that is news. */
    boolean stalled(String job) {
        return stalled.add(job);
    }

    void withdrawn(String job) {
        unjudged.remove(job);
    }

    /** Takes what is known of a worker now, or was when it left. */
    void see(WorkerView worker) {
        JobScript.jobOf(worker.name()).ifPresent(job -> {
            WorkerView before = workers.get(job);
            String node = worker.name().substring(worker.name().indexOf('@') + 1);
            if (worker.finished() > (before == null ? 0 : before.finished())) {
                strikes = 0;
                losses = 0;
                goodNodes.add(node);
            }
            if (worker.standing() == WorkerView.Standing.SET_ASIDE) {
                goodNodes.remove(node);
                badNodes.add(node);
            }
            // A worker that was dropped and has come back counts from 0 again.
            if (before == null || worker.finished() > 0 || before.finished() == 0) {
                workers.put(job, worker);
            }
        });
    }

    /** Judges the jobs that have ended since the last call, and returns those that failed with no run finished. */
    List<Job> judge(List<Job> jobs) {
        // A Slurm may be set to forget a job within seconds of its end.
        Set<String> listed = jobs.stream().map(Job::id).collect(Collectors.toSet());
        List<Job> forgotten = unjudged.stream()
                .filter(id -> !listed.contains(id))
                .map(id -> new Job(id, "COMPLETED", "", ""))
                .toList();
        List<Job> fruitless = Stream.concat(jobs.stream(), forgotten.stream())
                .filter(job -> job.hasEnded() && unjudged.remove(job.id()) && isBarren(job))
                .toList();
        List<Job> barren = fruitless.stream()
                .filter(job -> !NO_FAULT.contains(job.state()) || stalled.contains(job.id()))
                .toList();
        losses += fruitless.size() > barren.size() ? 1 : 0;
        // Many jobs may fail at once through one passing fault, but each that timed out has had all its time.
        long timedOut =
                barren.stream().filter(job -> job.state().equals("TIMEOUT")).count();
        strikes += (int) Math.max(timedOut, barren.isEmpty() ? 0 : 1);
        barren.stream()
                .filter(job -> job.state().equals("FAILED") && !goodNodes.contains(job.node()))
                .forEach(job -> badNodes.add(job.node()));
        return barren;
    }

    private boolean isBarren(Job job) {
        WorkerView worker = workers.get(job.id());
        if (worker != null && worker.finished() > 0) {
            return false;
        }
        return !job.state().equals("COMPLETED")
                || worker == null
                || worker.standing() == WorkerView.Standing.STARTING
                || (worker.errors() == 0 && worker.idleSeconds() < AT_ONCE_SECONDS);
    }

    /** The looks at the queue in a row that found such jobs, with no result in between. */
    int strikes() {
        return strikes;
    }

    /** Likewise for jobs that were cancelled or lost their node. That never stops a campaign. */
    int losses() {
        return losses;
    }

    boolean isHopeless() {
        return strikes >= (goodNodes.isEmpty() ? STRIKES : STRIKES_ONCE_PROVED);
    }

    /** The nodes to keep jobs off. Until another node has shown that the set-up works, there are none. */
    Set<String> nodesToAvoid() {
        return goodNodes.isEmpty()
                ? Set.of()
                : badNodes.stream()
                        .filter(node -> node.matches("[\\w.-]+") && !goodNodes.contains(node))
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Forgets the bad nodes, as when no job can be had without them. */
    void pardonNodes() {
        badNodes.clear();
    }
}
