package org.asis.simulator.program;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.asis.extract.Extraction;
import org.asis.extract.FilePeaks;
import org.asis.extract.Wanted;
import org.asis.extract.Window;
import org.asis.input.Decimals;
import org.asis.input.InputException;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.Input;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.Peaks;
import org.asis.simulator.RunDetail;
import org.asis.simulator.RunFault;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.asis.simulator.Simulator;
import org.jspecify.annotations.Nullable;

/** Makes each run with real programs in a folder of its own, and takes the peaks from the time series they write. */
public final class ProgramSimulator implements Simulator {
    private final Solver solver;
    private final ProgramSettings settings;
    private final boolean keepOthers;
    private final @Nullable Path shelf;

    public ProgramSimulator(Solver solver, ProgramSettings settings, ChannelChoice choice) {
        this(solver, settings, choice.keepOthers(), null);
    }

    private ProgramSimulator(Solver solver, ProgramSettings settings, boolean keepOthers, @Nullable Path shelf) {
        this.solver = solver;
        this.settings = settings;
        this.keepOthers = keepOthers;
        this.shelf = shelf;
    }

    @Override
    public Simulator readyToRun(Path outputFolder) {
        requirePrograms();
        RunFolder.sweep(scratch());
        return new ProgramSimulator(solver, settings, keepOthers, outputFolder);
    }

    /** Refuses a machine that lacks one of the programs. */
    public void requirePrograms() {
        solver.programs().forEach(Program::requireFound);
    }

    /** The files of those programs that this machine has. */
    public List<Path> programFiles() {
        return solver.programs().stream()
                .flatMap(program -> program.file().stream())
                .toList();
    }

    @Override
    public RunResult run(RunRequest request) throws InterruptedException {
        return runInScratch(request, settings.window());
    }

    /** The window of {@link #trial}. */
    public Window trialWindow() {
        return solver.trialOf(settings.window());
    }

    /** Makes a run that is as short as the programs allow. */
    public RunResult trial(RunRequest request) throws InterruptedException {
        return runInScratch(request, trialWindow());
    }

    private RunResult runInScratch(RunRequest request, Window window) throws InterruptedException {
        try (RunFolder folder = RunFolder.in(scratch())) {
            try {
                RunResult result = runIn(folder.path(), request, window);
                keep(request, folder.path());
                return result;
            } catch (RunFault fault) {
                keep(request, folder.path());
                throw fault;
            }
        } catch (IOException e) {
            Shutdown.requireNotBegun();
            throw new RunFault(
                    RunFault.Kind.MACHINE,
                    "the scratch folder " + scratch() + " cannot be used (" + InputException.reason(e)
                            + "); free some room, or set simulator.scratch");
        }
    }

    private void keep(RunRequest request, Path folder) throws IOException {
        if (shelf != null && !Thread.currentThread().isInterrupted() && !Shutdown.hasBegun()) {
            solver.discardBulk(folder);
            KeptFolders.in(shelf).put(request.id(), folder);
        }
    }

    /** Makes a run in an empty folder, and leaves all its files there. */
    public RunResult runIn(Path folder, RunRequest request) throws IOException, InterruptedException {
        return runIn(folder.toAbsolutePath(), request, settings.window());
    }

    private RunResult runIn(Path folder, RunRequest request, Window window) throws IOException, InterruptedException {
        Solver.Ending ending = solver.solve(folder, request, window);
        if (!ending.abort().isEmpty() && !Files.exists(ending.output())) {
            return RunResult.failure(
                    request,
                    columns().stream()
                            .map(column -> new Peaks(column, new double[0]))
                            .toList(),
                    ending.abort());
        }
        FilePeaks found;
        try {
            found = new Extraction(window, settings.channels(), keepOthers, true, Optional.empty())
                    .read(ending.output(), fault -> new RunFault(RunFault.Kind.DECK, describe(fault, folder)));
        } catch (InputException unreadable) {
            Shutdown.requireNotBegun();
            throw new RunFault(RunFault.Kind.CRASH, join(ending.abort(), describe(unreadable, folder)));
        }
        String reason = join(ending.abort(), found.detail().reason());
        RunDetail detail =
                new RunDetail(reason, found.detail().channels(), found.detail().moments());
        return new RunResult(request.id(), !reason.isEmpty(), request.wind(), request.seed(), found.peaks(), detail);
    }

    /** Without the scratch folder's name, which would make the same run's message differ each time. */
    private static String describe(InputException fault, Path folder) {
        return String.valueOf(fault.getMessage())
                .replace(folder + File.separator, "")
                .replaceFirst("\\.$", "");
    }

    private static String join(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + "; " + second;
    }

    private Path scratch() {
        String temporary = System.getenv().getOrDefault("TMPDIR", "");
        return Path.of(Stream.of(settings.scratch(), temporary, System.getProperty("java.io.tmpdir"))
                        .filter(folder -> !folder.isEmpty())
                        .findFirst()
                        .orElseThrow())
                .toAbsolutePath();
    }

    @Override
    public Map<String, Input> inputs() {
        return solver.inputs();
    }

    public List<String> warnings() {
        return solver.warnings();
    }

    /** The campaign's channels alone, without units: only a run tells those, and the other channels. */
    @Override
    public List<PeakColumn> columns() {
        return channelNames().stream()
                .flatMap(name -> Stream.of(new PeakColumn(name, false, ""), new PeakColumn(name, true, "")))
                .toList();
    }

    @Override
    public List<String> channelNames() {
        return settings.channels().stream().map(Wanted::name).toList();
    }

    @Override
    public int blocksPerRun() {
        return settings.window().blocks();
    }

    @Override
    public int capacity(int stratum) {
        return UNLIMITED;
    }

    @Override
    public Map<String, String> identity() {
        Map<String, String> identity = new TreeMap<>(solver.identity());
        identity.put("run.block", Decimals.format(settings.window().block()));
        identity.putAll(Wanted.identityOf(settings.channels()));
        return identity;
    }
}
