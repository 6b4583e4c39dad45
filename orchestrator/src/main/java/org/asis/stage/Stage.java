package org.asis.stage;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.asis.campaign.Campaign;
import org.asis.finding.Finding;
import org.asis.simulator.RunResult;
import org.jspecify.annotations.Nullable;

/**
 * A part of a campaign, which plans runs and takes their results. It does no I/O, and its state follows from the batches
 * and results that it was given, so that giving it the stored ones resumes it. It belongs to one thread.
 */
public interface Stage {
    /** What the store calls it. */
    String name();

    /** The most runs that it lets be unfinished at once. If that is empty, it is asked for a plan only when a slot would idle. */
    OptionalLong mostRunsInFlight();

    /** Whether it can plan a batch for so many slots, or must have results first. */
    boolean canPlan(int slots);

    /** Plans the next batch, with ids from {@code firstId} on. Nothing changes until {@link #add}. */
    Batch plan(int firstId);

    /** Takes on its next batch, whether just planned or stored. */
    void add(Batch batch);

    /** Takes the results of its oldest unfinished batch, in the order of the requests. */
    void accept(Batch batch, List<RunResult> results);

    /** A test of whether it is precise enough to stop, if one is due. It may take long, and run on another thread while the stage is left unchanged. */
    default @Nullable BooleanSupplier dueStopTest() {
        return null;
    }

    /** Takes the answer of {@link #dueStopTest}. */
    default void takeStopTest(boolean precise) {}

    /** The most runs that it may still plan. */
    int runsUnplanned();

    /** Goes on under changed settings, just as it would if it were resumed with them. */
    void retune(Campaign campaign);

    /** Why it is over, or null while it is not. */
    @Nullable
    Status status();

    /** What a reader should know of how it went, in a campaign that has this status. */
    List<Finding> findings(Status status);
}
