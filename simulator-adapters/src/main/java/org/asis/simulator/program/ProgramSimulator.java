package org.asis.simulator.program;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.asis.extract.Extraction;
import org.asis.extract.FilePeaks;
import org.asis.finding.Finding;
import org.asis.input.Decimals;
import org.asis.input.InputException;
import org.asis.peaks.OutputChannel;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.Peaks;
import org.asis.peaks.RunDetail;
import org.asis.peaks.Window;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.Input;
import org.asis.simulator.KeptFolders;
import org.asis.simulator.Programs;
import org.asis.simulator.RunFault;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.asis.simulator.Simulator;
import org.jspecify.annotations.Nullable;

/** Makes each run with real programs in a folder of its own, and takes the peaks from the time series they write. */
public record ProgramSimulator(
        Solver solver,
        ProgramSettings settings,
        boolean keepOthers,
        @Nullable Path outputFolder) implements Simulator, Programs {
    public ProgramSimulator(Solver solver, ProgramSettings settings, ChannelChoice choice) {
        this(solver, settings, choice.keepOthers(), null);
    }

    @Override
    public Simulator readyToRun(Path outputFolder) {
        requirePrograms();
        RunFolder.sweep(scratch());
        return new ProgramSimulator(solver, settings, keepOthers, outputFolder);
    }

    @Override
    public void requirePrograms() {
        solver.programs().forEach(Program::requireFound);
    }

    @Override
    public List<Path> programFiles() {
        return solver.programs().stream()
                .flatMap(program -> program.file().stream())
                .toList();
    }

    @Override
    public Window trialWindow() {
        return solver.trialOf(settings.window());
    }

    @Override
    public RunResult run(RunRequest request) throws InterruptedException {
        try (RunFolder folder = RunFolder.in(scratch())) {
            try {
                RunResult result = runIn(folder.path(), request);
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
        if (outputFolder != null && !Thread.currentThread().isInterrupted() && !Shutdown.hasBegun()) {
            solver.discardBulk(folder);
            KeptFolders.in(outputFolder).put(request.id(), folder);
        }
    }

    @Override
    public RunResult runIn(Path given, RunRequest request) throws IOException, InterruptedException {
        Path folder = given.toAbsolutePath();
        Window window = Objects.requireNonNullElse(request.window(), settings.window());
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

    @Override
    public List<Finding> findings(List<String> axes) {
        return solver.findings(axes);
    }

    @Override
    public boolean takesAxis(String name) {
        return solver.takesAxis(name);
    }

    @Override
    public boolean givesDistinctRuns() {
        return true;
    }

    @Override
    public Optional<Programs> programs() {
        return Optional.of(this);
    }

    @Override
    public int runsToKeep() {
        return settings.keep();
    }

    @Override
    public double longestTimeLimit() {
        return solver.longestTimeLimit();
    }

    /** The campaign's channels alone, without units: only a run tells those, and the other channels. */
    @Override
    public List<PeakColumn> columns() {
        return settings.channels().stream()
                .map(OutputChannel::name)
                .flatMap(name -> Stream.of(new PeakColumn(name, false, ""), new PeakColumn(name, true, "")))
                .toList();
    }

    @Override
    public int blocksPerRun() {
        return settings.window().blocks();
    }

    @Override
    public Map<String, String> identity() {
        Map<String, String> identity = new TreeMap<>(solver.identity());
        identity.put("run.block", Decimals.format(settings.window().block()));
        identity.putAll(OutputChannel.identityOf(settings.channels()));
        return identity;
    }
}
