package org.asis.dispatch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.asis.input.Decimals;
import org.asis.protocol.Message;
import org.asis.simulator.RunFault;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;

/**
 * Decides whose fault it is when runs give no result: the worker's, the seed's or the campaign's. A wrong call either
 * stores sound runs as failed or stops a sound campaign, so a seed is blamed only once its worker has proved itself.
 */
final class Faults {
    private static final int MAX_ATTEMPTS = 3;

    /** So many bad runs in a row on one worker are no longer taken for bad luck. */
    private static final int TOO_MANY = 8;

    /** What a worker has shown. */
    private static final class History {
        private final Map<Integer, Integer> machineErrors = new HashMap<>();
        /** The runs that crashed every time, and wait for this worker to show that it can make others. */
        private final NavigableMap<Integer, RunResult> suspects = new TreeMap<>();

        private int lostInARow;
        private boolean hasFinishedRun;
    }

    private final Leases leases;
    private final Consumer<String> log;
    private final Map<String, History> histories = new HashMap<>();
    private final Map<Integer, Integer> crashes = new HashMap<>();
    private final Map<Integer, Integer> blames = new HashMap<>();
    private final List<String> aborts = new ArrayList<>();
    private boolean anyFinished;

    /** {@code anyFinished} says whether the store has a run that did not fail. */
    Faults(Leases leases, boolean anyFinished, Consumer<String> log) {
        this.leases = leases;
        this.anyFinished = anyFinished;
        this.log = log;
    }

    /** Notes a result, and returns the crashed runs that it shows to have failed by themselves. */
    List<RunResult> afterResult(String worker, RunResult result) {
        if (result.failed()) {
            if (!result.reason().isEmpty()) {
                log.accept(describe(result) + " It is kept as a failed run.");
                aborts.add(describe(result));
            }
            return List.of();
        }
        History history = historyOf(worker);
        anyFinished = true;
        history.hasFinishedRun = true;
        history.lostInARow = 0;
        return convict(history);
    }

    /** Has a run that its worker holds tried again, or throws {@link DispatchException}. */
    void afterError(String worker, RunRequest run, Message.RunError error) {
        String report = "Run " + run.id() + " could not be made on worker "
                + leases.nameOf(worker).orElseThrow() + ": " + error.reason() + ".";
        History history = historyOf(worker);
        if (leases.isSetAside(worker)) {
            leases.release(run.id());
        } else if (error.kind() == RunFault.Kind.DECK && history.hasFinishedRun) {
            throw new DispatchException(report);
        } else if (error.kind() == RunFault.Kind.DECK) {
            blame(worker, run.id(), report);
        } else if ((error.kind() == RunFault.Kind.CRASH ? crashes : history.machineErrors)
                        .merge(run.id(), 1, Integer::sum)
                < MAX_ATTEMPTS) {
            log.accept(report + " It will be tried again with the same seed.");
            leases.release(run.id());
        } else if (error.kind() == RunFault.Kind.CRASH) {
            leases.park(run.id());
            history.suspects.put(
                    run.id(),
                    RunResult.failure(run, List.of(), error.reason() + " (the last of " + MAX_ATTEMPTS + " attempts)"));
            // Crashes come back sooner than results, so a worker with many slots may see several first.
            if (++history.lostInARow >= TOO_MANY + leases.slotsOf(worker) - 1) {
                blameForCrashes(worker);
            }
        } else {
            blame(worker, run.id(), report + " That was its last of " + MAX_ATTEMPTS + " attempts.");
        }
    }

    /** Settles what no further result can settle, and returns the runs that have failed by themselves. */
    List<RunResult> review() {
        if (!anyFinished && !aborts.isEmpty() && (aborts.size() >= TOO_MANY + leases.slots() - 1 || leases.isIdle())) {
            throw new DispatchException(aborts.size()
                    + " runs have failed and none has finished, so the fault is likely the input's. " + aborts.get(0));
        }
        List<RunResult> failed = new ArrayList<>();
        for (String worker : leases.isIdle() ? List.copyOf(histories.keySet()) : List.<String>of()) {
            History history = historyOf(worker);
            boolean trusted = history.hasFinishedRun || (anyFinished && !anotherHasFinished(worker, true));
            if (trusted && history.lostInARow < TOO_MANY) {
                failed.addAll(convict(history));
            } else if (!history.suspects.isEmpty()) {
                blameForCrashes(worker);
            }
        }
        return failed;
    }

    /** Gives a worker's suspect runs to the others, as it has gone. */
    void forget(String worker) {
        acquit(historyOf(worker));
    }

    private List<RunResult> convict(History history) {
        List<RunResult> failed = history.suspects.values().stream()
                .filter(run -> leases.unfinished(run.id()) != null)
                .toList();
        failed.forEach(run -> log.accept(describe(run) + " It is kept as a failed run."));
        history.suspects.clear();
        return failed;
    }

    private void acquit(History history) {
        history.suspects.keySet().forEach(id -> {
            crashes.remove(id);
            leases.release(id);
        });
        history.suspects.clear();
    }

    private void blameForCrashes(String worker) {
        History history = historyOf(worker);
        RunResult first = history.suspects.firstEntry().getValue();
        blame(
                worker,
                first.id(),
                history.lostInARow + " run(s) in a row gave no result on worker "
                        + leases.nameOf(worker).orElseThrow() + ". " + describe(first));
    }

    /** Sets a worker aside if there are others to try, and otherwise ends the campaign. */
    private void blame(String worker, int run, String report) {
        leases.setAside(worker);
        acquit(historyOf(worker));
        leases.release(run);
        if (blames.merge(run, 1, Integer::sum) >= MAX_ATTEMPTS
                || (leases.slots() == 0 && !anotherHasFinished(worker, false))) {
            throw new DispatchException(report);
        }
        log.accept(report + " Worker " + leases.nameOf(worker).orElseThrow()
                + " is set aside, and its runs go to the others.");
    }

    /** Whether a worker that is not set aside has finished a run. Unless it must be present, it may have left since. */
    private boolean anotherHasFinished(String worker, boolean present) {
        return histories.entrySet().stream()
                .filter(other -> !other.getKey().equals(worker) && other.getValue().hasFinishedRun)
                .anyMatch(other -> present ? leases.slotsOf(other.getKey()) > 0 : !leases.isSetAside(other.getKey()));
    }

    private History historyOf(String worker) {
        return histories.computeIfAbsent(worker, unknown -> new History());
    }

    private static String describe(RunResult run) {
        return "Run " + run.id() + " (" + Decimals.format(run.wind()) + " m/s, seed " + run.seed() + ") failed: "
                + run.reason() + ".";
    }
}
