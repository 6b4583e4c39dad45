package org.asis.control;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.asis.campaign.Batch;
import org.asis.campaign.CampaignLoop;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.Iteration;
import org.asis.campaign.Setup;
import org.asis.campaign.Status;
import org.asis.campaign.file.CampaignFile;
import org.asis.dispatch.DispatchException;
import org.asis.dispatch.Dispatcher;
import org.asis.dispatch.Endpoint;
import org.asis.protocol.Message;
import org.asis.report.ResultJson;
import org.asis.simulator.RunRequest;
import org.asis.simulator.Simulator;
import org.asis.simulator.program.ProgramSimulator;
import org.asis.store.CampaignStore;
import org.asis.store.FolderLock;

/** Runs a campaign in an output folder, going on from whatever its store holds. */
public final class Controller {
    private static final String JOIN_FILE = "join.json";
    private static final Duration TICK = Duration.ofMillis(100);

    /**
     * How to run.
     *
     * @param folder the output folder
     * @param localSlots the controller's own slots
     * @param endpoint where workers connect
     * @param retryFailed whether to make the stored failed runs again
     * @param log takes lines of progress
     * @param stopRequested says when to end early, with the status {@code stopped}
     */
    public record Options(
            Path folder,
            int localSlots,
            Endpoint endpoint,
            boolean retryFailed,
            Consumer<String> log,
            BooleanSupplier stopRequested) {}

    private final Setup setup;
    private final Options options;
    private final CampaignStore store;
    private final CampaignLoop loop;

    private Controller(Setup setup, Options options, CampaignStore store) {
        this.setup = setup;
        this.options = options;
        this.store = store;
        this.loop = new CampaignLoop(setup, setup.campaign().seed());
    }

    /** Runs the campaign to its end, and writes its result files. */
    @SuppressWarnings("try") // The lock is only held.
    public static CampaignResult run(CampaignFile file, Setup setup, Options options) throws IOException {
        Path folder = options.folder();
        OutputFolder.prepareForRun(folder, setup.campaign().simulator());
        Map<String, String> identity = setup.identity();
        Simulator simulator = options.localSlots() > 0 ? setup.simulator().readyToRun(folder) : setup.simulator();
        try (FolderLock lock = FolderLock.acquire(folder);
                CampaignStore store = CampaignStore.open(folder)) {
            // While no run has finished, a mended input may take the place of a broken one.
            if (store.firstSoundRun() == 0 && !store.identity().equals(identity)) {
                store.start(identity, simulator instanceof ProgramSimulator ? List.of() : simulator.columns());
            }
            ResumeCheck.requireSameIdentity(file, folder, store.identity(), identity);
            ResumeCheck.requireChannels(file, folder, setup, store);
            List<Iteration> stored = store.iterations();
            ResumeCheck.requireBudget(
                    file, folder, stored, setup.campaign().stop().maxRuns());
            store.noteSettings(new ObjectMapper().writeValueAsString(file.settings()));
            if (options.retryFailed()) {
                options.log().accept(store.failedRuns() + " failed run(s) will be made again with the same seeds.");
                store.forgetFailedRuns();
            }
            Controller controller = new Controller(setup, options, store);
            return controller.export(controller.conduct(simulator, stored));
        }
    }

    private Status conduct(Simulator simulator, List<Iteration> stored) throws IOException {
        KeptRuns kept = new KeptRuns(setup, store, options.folder());
        Path joinFile = options.folder().resolve(JOIN_FILE);
        Message.Welcome welcome =
                new Message.Welcome(store.campaignId(), setup.campaign().simulator(), simulator.identity());
        try (Dispatcher dispatcher = new Dispatcher(
                        options.endpoint(), joinFile, welcome, new ResultSink(setup, store, kept), options.log());
                LocalWorker local = new LocalWorker(joinFile, options.localSlots(), simulator)) {
            BitSet finished = store.finishedRunIds();
            int sound = store.firstSoundRun();
            for (Iteration iteration : stored) {
                for (RunRequest run : loop.adopt(iteration).requests()) {
                    if (!finished.get(run.id())) {
                        dispatcher.submit(run);
                    } else if (run.id() == sound) {
                        dispatcher.noteFinished(run);
                    }
                }
            }
            String name = setup.campaign().name();
            options.log()
                    .accept(
                            stored.isEmpty()
                                    ? "Starting " + name + "."
                                    : "Resuming " + name + " with " + finished.cardinality() + " stored runs.");
            options.log().accept("Add workers with: asis worker --join " + joinFile);
            return drive(dispatcher, local, finished);
        } catch (DispatchException e) {
            options.log().accept("error: " + e.getMessage());
            kept.whereabouts().ifPresent(options.log());
            return Status.FAILED;
        } finally {
            kept.prune();
        }
    }

    /** Always plans before it folds, which makes a resumed campaign plan just as an uninterrupted one does. */
    private Status drive(Dispatcher dispatcher, LocalWorker local, BitSet finishedBefore) {
        Progress progress = new Progress(setup, options.log());
        while (loop.status() == null) {
            Batch planned = loop.planNext(Math.max(options.localSlots(), dispatcher.slots()));
            Batch oldest = Objects.requireNonNull(loop.oldestOpen());
            if (planned != null) {
                store.addIteration(planned.iteration());
                planned.requests().forEach(dispatcher::submit);
            } else if (dispatcher.hasFinishedUpTo(oldest.lastId())) {
                loop.fold(store.runs(
                        loop.runsFolded() + 1,
                        oldest.lastId(),
                        setup.simulator().columns()));
                if (finishedBefore.nextClearBit(1) <= oldest.lastId()) {
                    progress.afterFold(loop);
                }
            } else if (options.stopRequested().getAsBoolean()) {
                return Status.STOPPED;
            } else {
                local.requireAlive();
                dispatcher.serve(TICK);
            }
        }
        return Objects.requireNonNull(loop.status());
    }

    private CampaignResult export(Status status) throws IOException {
        if (loop.runsFolded() > 0) {
            Export.write(options.folder(), setup, store, loop.observations());
        }
        if (setup.simulator() instanceof ProgramSimulator && store.failedRuns() > 0) {
            options.log()
                    .accept("If the set-up is why " + store.failedRuns()
                            + " run(s) failed, mend it and add --retry-failed.");
        }
        CampaignResult result = loop.result(status);
        ResultJson.write(options.folder(), result);
        return result;
    }
}
