package org.asis.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.asis.campaign.Batch;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignLoop;
import org.asis.campaign.Status;
import org.asis.dispatch.Backlog;
import org.asis.dispatch.Dispatcher;
import org.asis.store.CampaignStore;
import org.asis.system.Daemons;

/** Turns a campaign's loop: plans, serves the workers, folds, and takes its owner's orders in between. */
final class Driver {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration SHORT_TICK = Duration.ofMillis(2);
    private static final int MOST_AHEAD = 1000;
    private static final long CHORES_NANOS = Duration.ofMillis(500).toNanos();

    private final CampaignLoop loop;
    private final CampaignStore store;
    private final Workforce workforce;
    private final Dispatcher dispatcher;
    private final Progress progress;
    private final StatusBoard board;
    private final Steering steering;
    private final WasteWarnings waste;
    private final Supplier<Controller.Signal> signal;
    private final Display display;
    private final boolean reproducing;
    private long nextChores = System.nanoTime();

    Driver(
            Tuner tuner,
            CampaignStore store,
            Workforce workforce,
            Progress progress,
            StatusBoard board,
            Controller.Options options) {
        this.loop = tuner.loop();
        this.store = store;
        this.workforce = workforce;
        this.dispatcher = workforce.dispatcher();
        this.progress = progress;
        this.board = board;
        this.steering = new Steering(tuner, dispatcher, board, options.log());
        this.waste = new WasteWarnings(workforce.slurm(), options.log());
        this.signal = options.signal();
        this.display = options.display();
        this.reproducing = options.original() != null;
    }

    /** {@code finishedBefore} are the runs that were stored at the start. */
    Status drive(BitSet finishedBefore) {
        int firstNew = finishedBefore.nextClearBit(1);
        while (loop.status() == null) {
            BooleanSupplier verdict = loop.dueVerdict();
            Batch oldest = loop.oldestOpen();
            if (verdict != null) {
                if (!judge(verdict)) {
                    return Status.STOPPED;
                }
            } else if (oldest != null && !plansFirst() && dispatcher.hasFinishedUpTo(oldest.lastId())) {
                loop.fold(store.runs(
                        loop.runsFolded() + 1,
                        oldest.lastId(),
                        loop.setup().simulator().columns()));
                if (oldest.lastId() >= firstNew) {
                    progress.afterFold();
                }
            } else if (mustStop() || (reproducing && oldest == null)) {
                return Status.STOPPED;
            } else {
                boolean planned = !reproducing && plan();
                serve(planned ? Duration.ZERO : TICK);
                steering.obey();
            }
        }
        return Objects.requireNonNull(loop.status());
    }

    private boolean isAuto() {
        return loop.setup().campaign().allocation().lookAhead().isEmpty();
    }

    /**
     * With a fixed look-ahead, whatever may be planned is planned before the next fold, even if that means waiting out a
     * pause. So no timing can reach the numbers.
     */
    private boolean plansFirst() {
        return !reproducing && !isAuto() && loop.canPlan(0) && !mustStop();
    }

    private boolean mustStop() {
        return signal.get() != Controller.Signal.NONE || steering.hasStopped();
    }

    /** Makes the plans that are due, and returns whether there were any. */
    private boolean plan() {
        List<Batch> batches = new ArrayList<>();
        Backlog backlog = dispatcher.backlog();
        // Instant runs would wait for a commit after every few. A plan loses little by not knowing the last twentieth.
        int ahead =
                dispatcher.pace().isInstant() && backlog.slots() > 1 ? Math.min(MOST_AHEAD, loop.runsFolded() / 20) : 0;
        int idle = Math.max(backlog.freeSlots() - backlog.waiting(), ahead - backlog.unfinished());
        // Following the slots, a plan is made only when one would idle, so that it rests on as many results as it can.
        while (steering.isRunning()
                && loop.canPlan(Math.max(ahead, backlog.slots()))
                && (!isAuto() || loop.oldestOpen() == null || idle > 0)) {
            batches.add(loop.planNext());
            idle -= batches.get(batches.size() - 1).requests().size();
        }
        if (!batches.isEmpty()) {
            store.addPlans(batches.stream().map(Batch::iteration).toList(), List.of());
            batches.forEach(batch -> batch.requests().forEach(dispatcher::submit));
        }
        return !batches.isEmpty();
    }

    /** Tests the precision on another thread, and serves meanwhile. Returns false if the campaign must stop first. */
    private boolean judge(BooleanSupplier verdict) {
        CompletableFuture<Boolean> answer = CompletableFuture.supplyAsync(
                verdict::getAsBoolean,
                work -> Daemons.named("asis-stop-rule").newThread(work).start());
        while (!answer.isDone()) {
            if (mustStop()) {
                return false;
            }
            serve(SHORT_TICK);
            steering.obeyAllButTunes();
        }
        loop.judge(answer.join());
        return true;
    }

    private void serve(Duration timeout) {
        dispatcher.serve(timeout);
        if (System.nanoTime() - nextChores < 0) {
            return;
        }
        nextChores = System.nanoTime() + CHORES_NANOS;
        workforce.tend(steering.isRunning() ? demand() : 0);
        progress.refresh();
        board.update(steering.state(), waste.check(loop.setup().campaign(), workforce.mostSlots()));
        if (display.hasBar()) {
            display.showInBar(board.now(steering.state()));
        }
    }

    /** How many runs could be made at once. It ignores the lull at an iteration's end, which is no reason to leave the queue. */
    private int demand() {
        int unfinished = dispatcher.backlog().unfinished();
        Campaign.Allocation allocation = loop.setup().campaign().allocation();
        long inFlight = reproducing
                ? 0
                : isAuto()
                        ? Long.MAX_VALUE
                        : (long) allocation.batch() * allocation.lookAhead().orElseThrow();
        return (int) Math.min(unfinished + loop.runsUnplanned(), Math.max(unfinished, inFlight));
    }
}
