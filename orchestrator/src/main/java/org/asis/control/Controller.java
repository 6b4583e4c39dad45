package org.asis.control;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.asis.campaign.CampaignLoop;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.Iteration;
import org.asis.campaign.Setup;
import org.asis.campaign.Status;
import org.asis.campaign.file.CampaignFile;
import org.asis.dispatch.DispatchException;
import org.asis.dispatch.Dispatcher;
import org.asis.dispatch.Endpoint;
import org.asis.dispatch.Pace;
import org.asis.dispatch.Shipment;
import org.asis.input.ShellWords;
import org.asis.protocol.JoinFile;
import org.asis.report.ResultJson;
import org.asis.simulator.RunRequest;
import org.asis.simulator.Simulator;
import org.asis.simulator.program.ProgramSimulator;
import org.asis.slurm.SlurmSettings;
import org.asis.store.CampaignStore;
import org.asis.store.FolderLock;
import org.jspecify.annotations.Nullable;

/** Runs a campaign in an output folder, going on from whatever its store holds. */
public final class Controller {
    /** What a signal asks for. */
    public enum Signal {
        NONE,
        /** Ctrl-C: the user ends the campaign, workers and all. */
        STOP,
        /** SIGTERM or SIGHUP: the machine may be rebooting, so the workers wait for the next controller. */
        INTERRUPT
    }

    /**
     * How to run.
     *
     * @param folder the output folder
     * @param localSlots the controller's own slots
     * @param endpoint where workers connect
     * @param lease how long a silent worker keeps its runs
     * @param retryFailed whether to make the stored failed runs again
     * @param original the folder of a campaign whose plans to follow, if any
     * @param log takes faults and other events, from any thread
     * @param display shows the progress
     * @param signal says when to end early, with the status {@code stopped}
     * @param companion runs beside the controller
     */
    public record Options(
            Path folder,
            int localSlots,
            Endpoint endpoint,
            Duration lease,
            boolean retryFailed,
            @Nullable Path original,
            Consumer<String> log,
            Display display,
            Supplier<Signal> signal,
            Companion companion) {}

    private final Options options;
    private final CampaignStore store;
    private final Tuner tuner;
    private final CampaignLoop loop;
    private final Optional<SlurmSettings> slurm;

    private Controller(Options options, CampaignStore store, Tuner tuner, Optional<SlurmSettings> slurm) {
        this.options = options;
        this.store = store;
        this.tuner = tuner;
        this.loop = tuner.loop();
        this.slurm = slurm;
    }

    /** Runs the campaign to its end, and writes its result files. */
    @SuppressWarnings("try") // The lock is only held.
    public static CampaignResult run(CampaignFile file, Setup setup, Options options) throws IOException {
        Path folder = options.folder();
        Map<String, String> identity = setup.identity();
        Simulator simulator = options.localSlots() > 0 ? setup.simulator().readyToRun(folder) : setup.simulator();
        Reproduction reproduction =
                options.original() == null ? null : new Reproduction(options.original(), options.log());
        if (reproduction != null) {
            reproduction.requireOriginal(folder);
        }
        OutputFolder.prepareForRun(folder, setup.campaign().simulator());
        try (FolderLock lock = FolderLock.acquire(folder);
                CampaignStore store = CampaignStore.open(folder)) {
            // While no run has finished, a mended input may take the place of a broken one.
            if (store.firstSoundRun() == 0 && !store.identity().equals(identity)) {
                store.start(identity, simulator instanceof ProgramSimulator ? List.of() : simulator.columns());
            }
            ResumeCheck.requireSameIdentity(file, folder, store.identity(), identity);
            ResumeCheck.requireChannels(file, folder, setup, store);
            CampaignFile settings = reproduction == null ? file : reproduction.follow(file, store, folder);
            List<Iteration> stored = store.iterations();
            Tuner tuner = Tuner.resume(settings, setup, store, stored, options);
            if (options.retryFailed()) {
                options.log()
                        .accept(store.failedRuns().size() + " failed run(s) will be made again with the same seeds.");
                store.forgetFailedRuns();
            }
            Origin.noteRun(folder, settings, setup, !store.finishedRunIds().isEmpty());
            CampaignResult result =
                    new Controller(options, store, tuner, file.slurm()).conductInCompany(simulator, stored);
            if (reproduction != null && result.runs() > 0) {
                reproduction.compare(store, result.runs(), setup.neededColumns());
            }
            return result;
        }
    }

    /** The companion outlasts the workers, so that it can tell how the campaign ended. */
    @SuppressWarnings("try") // It only runs.
    private CampaignResult conductInCompany(Simulator simulator, List<Iteration> stored) throws IOException {
        try (Closeable companion = options.companion().start()) {
            return conduct(simulator, stored);
        }
    }

    private CampaignResult conduct(Simulator simulator, List<Iteration> stored) throws IOException {
        Setup setup = loop.setup();
        KeptRuns kept = new KeptRuns(setup, store, options.folder());
        Shipment shipment =
                new Shipment(store.campaignId(), setup.campaign().simulator(), simulator, setup.neededColumns());
        Status status;
        StatusBoard board;
        try (Workforce workforce =
                        new Workforce(options, slurm, shipment, new ResultSink(setup, store, kept), simulator);
                Progress progress = new Progress(loop, options.display())) {
            BitSet finished = adopt(stored, workforce.dispatcher());
            workforce.recall(store.latestTimings(Pace.MEMORY));
            board = new StatusBoard(options.folder(), tuner, store, workforce, progress);
            try {
                status = new Driver(tuner, store, workforce, progress, board, options).drive(finished);
                workforce.dispatcher().commit();
                if (options.display().hasBar()) {
                    options.display().showInBar(board.now("writing the results"));
                }
            } catch (DispatchException e) {
                options.log().accept("error: " + e.getMessage());
                kept.whereabouts().ifPresent(options.log());
                status = Status.FAILED;
            }
            if (status != Status.STOPPED || options.signal().get() != Signal.INTERRUPT) {
                workforce.dismiss();
            }
        } finally {
            kept.prune();
        }
        CampaignResult result = export(status);
        board.writeLast(result);
        return result;
    }

    /** Takes on the stored plans, and returns the ids of the runs that are stored too. */
    private BitSet adopt(List<Iteration> stored, Dispatcher dispatcher) {
        BitSet finished = store.finishedRunIds();
        int sound = store.firstSoundRun();
        for (Iteration iteration : stored) {
            for (RunRequest run : loop.adopt(iteration).requests()) {
                if (finished.get(run.id())) {
                    dispatcher.noteStored(run, run.id() == sound);
                } else {
                    dispatcher.submit(run);
                }
            }
        }
        String name = loop.setup().campaign().name();
        options.display()
                .progress(
                        finished.isEmpty()
                                ? "Starting " + name + "."
                                : "Resuming " + name + " with " + finished.cardinality() + " stored runs.");
        options.display()
                .progress("Add workers with: asis worker --join "
                        + ShellWords.quote(
                                options.folder().resolve(JoinFile.FILE_NAME).toString()));
        return finished;
    }

    private CampaignResult export(Status status) throws IOException {
        if (loop.runsFolded() > 0) {
            Export.write(options.folder(), loop, store);
        }
        int failed = store.failedRuns().size();
        if (loop.setup().simulator() instanceof ProgramSimulator && failed > 0) {
            options.log().accept("If the set-up is why " + failed + " run(s) failed, mend it and add --retry-failed.");
        }
        CampaignResult result = loop.result(status);
        ResultJson.write(options.folder(), result);
        return result;
    }
}
