package org.asis.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.asis.analysis.Analysis;
import org.asis.campaign.Purpose;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.campaign.yaml.YamlText;
import org.asis.finding.Finding;
import org.asis.folder.Origin;
import org.asis.folder.OutputFolder;
import org.asis.folder.StoredCampaign;
import org.asis.folder.StoredSettings;
import org.asis.input.InputException;
import org.asis.loop.CampaignLoop;
import org.asis.output.csv.StudyCsv;
import org.asis.output.loads.LoadTable;
import org.asis.peaks.PeakColumn;
import org.asis.report.channel.Effort;
import org.asis.report.channel.ReportData;
import org.asis.report.channel.Subsamples;
import org.asis.report.content.CampaignPage;
import org.asis.report.content.Provenance;
import org.asis.report.page.Page;
import org.asis.result.CampaignResult;
import org.asis.sample.Observations;
import org.asis.sample.SampledRuns;
import org.asis.simulator.RunResult;
import org.asis.stage.Status;
import org.asis.stage.stratified.Iteration;
import org.asis.stage.stratified.StratifiedStage;
import org.asis.store.CampaignStore;
import org.asis.store.Remark;
import org.jspecify.annotations.Nullable;

/**
 * Makes the report of an output folder. It takes no lock, so a campaign may be running there. The static methods serve
 * the command that makes the results. An instance serves {@code asis report}, which computes them anew.
 *
 * @param notes takes what the user should know of how the report was made
 */
public record FolderReport(Path folder, boolean allIntervals, Consumer<String> notes) {

    private static final int LATER_FAILURES = 10;

    /** The report of a running campaign, as quickly as it can be made. */
    public static Page ofStore(CampaignFile file, Setup setup, Path folder) throws IOException {
        return ofCampaign(
                file,
                setup,
                folder,
                Effort.LEAST,
                (loop, ofLogs) -> Analysis.of(loop, Status.UNFINISHED).startingWith(ofLogs));
    }

    /** The report of a campaign that has just ended with a result. */
    public static Page ofRun(CampaignFile file, Setup setup, Path folder, CampaignResult result) throws IOException {
        // Whoever stops a campaign is waiting.
        Effort effort = result.status() == Status.STOPPED ? Effort.LEAST : usualEffort(setup);
        return ofCampaign(file, setup, folder, effort, (loop, ofLogs) -> result);
    }

    /** The report of an estimate that has just been made. It notes the origin too, for a later report. */
    public static Page ofEstimate(CampaignFile file, Setup setup, Path folder, SampledRuns runs, LoadTable loads)
            throws IOException {
        Origin.noteEstimate(folder, file, setup);
        ReportData data = new ReportData(setup.campaign(), loads.result(), runs.observations(), null, loads);
        return CampaignPage.of(data, Provenance.of(file, setup, Map.of()), Effort.QUICK);
    }

    /** Removes the origin of an earlier estimate. */
    public static void forgetEstimate(Path folder) throws IOException {
        Files.deleteIfExists(folder.resolve(Origin.FILE_NAME));
    }

    /** The settings that a folder's results were last made under. */
    public static CampaignFile settingsOf(Path folder) {
        requireResults(folder);
        Optional<Origin> origin = Origin.in(folder);
        Path file = origin.map(known -> known.campaignFileOf(folder)).orElse(folder.resolve("campaign.yaml"));
        if (CampaignStore.existsIn(folder)) {
            try (CampaignStore store = CampaignStore.open(folder)) {
                requireStarted(store, folder);
                return CampaignFile.ofSettings(
                        file, store.lastSettings(), "the settings in " + folder.resolve(CampaignStore.FILE_NAME));
            }
        }
        return origin.map(known -> CampaignFile.ofSettings(
                        file, known.settings().toString(), "the settings in " + folder.resolve(Origin.FILE_NAME)))
                .orElseThrow(() -> new InputException(
                        folder.toString(),
                        "this estimate has no record of its settings",
                        "name its campaign file, as in 'asis report CAMPAIGN.yaml --out " + folder + "'"));
    }

    private static void requireResults(Path folder) {
        if (CampaignStore.existsIn(folder) || Files.exists(folder.resolve(CampaignResult.FILE_NAME))) {
            if (!Files.isWritable(folder)) {
                throw new InputException(
                        folder.toString(),
                        "the report goes into this folder, and it is read-only",
                        "copy the folder, and name the copy");
            }
            return;
        }
        throw Files.exists(folder.resolve(StudyCsv.FILE_NAME))
                ? new InputException(
                        folder.toString(),
                        "this folder holds a study, which writes its own report",
                        "run 'asis study' again without --no-report")
                : new InputException(
                        folder.toString(),
                        "there is no campaign or estimate in this folder",
                        "name the folder that 'asis run' or 'asis estimate' wrote");
    }

    private static void requireStarted(CampaignStore store, Path folder) {
        if (!store.isStarted()) {
            throw new InputException(
                    folder.toString(), "that campaign has not started", "wait for it, or go on with it first");
        }
    }

    /** The folder's report under any settings that suit its runs. */
    public Page of(CampaignFile file) throws IOException {
        requireResults(folder);
        Optional<StoredResult> stored = StoredResult.in(folder);
        if (!CampaignStore.existsIn(folder)) {
            Setup setup = file.open(Purpose.ESTIMATE);
            SampledRuns runs = SampledRuns.ofDatabase(setup);
            CampaignResult result = Analysis.of(setup, runs);
            CampaignResult checked = stored.map(known -> known.check(result)).orElse(result);
            ReportData data = new ReportData(
                    setup.campaign(),
                    checked,
                    runs.observations(),
                    null,
                    LoadTable.of(setup.campaign(), checked, runs.observations()));
            Provenance provenance = Provenance.ofFolder(folder, file, setup, setup.identity(), Map.of());
            return CampaignPage.of(data, provenance, effort(Effort.QUICK));
        }
        Setup setup = file.open(Purpose.STUDY);
        List<Finding> climate;
        try (CampaignStore store = CampaignStore.open(folder)) {
            requireStarted(store, folder);
            climate = StoredCampaign.ofClimate(file, store, folder);
        }
        Effort effort = effort(usualEffort(setup));
        return ofCampaign(
                file,
                setup,
                folder,
                effort,
                (loop, ofLogs) -> resultOf(loop, stored).startingWith(ofLogs).startingWith(climate));
    }

    /** A stored result of the same runs knows how the campaign ended. That of a campaign that has since gone on is passed over. */
    private static CampaignResult resultOf(CampaignLoop loop, Optional<StoredResult> stored) {
        if (stored.isEmpty()
                || stored.get().stored().runs() != loop.ordinary().runsFinished()
                || stored.get().stored().shortRuns() != loop.climb().runsFinished()) {
            return Analysis.of(loop, loop.status());
        }
        CampaignResult result = Analysis.of(loop, stored.get().stored().status());
        return stored.get().hasEstimatesOf(result)
                ? result
                : stored.get().check(result.status() == loop.status() ? result : Analysis.of(loop, loop.status()));
    }

    /** The folder's report under its own settings. Where the deck or database has since moved or changed, the campaign's export stands in for it. */
    public Page ofOwn(CampaignFile file) throws IOException {
        try {
            return of(file);
        } catch (InputException fault) {
            Path export = folder.resolve(OutputFolder.PEAKS).toAbsolutePath();
            try {
                if (CampaignStore.existsIn(folder) && Files.exists(export)) {
                    Page page = ofExport(file, export);
                    notes.accept("The campaign's inputs are not as they were, or not here, so the runs are read from "
                            + export + ".");
                    return page;
                }
            } catch (InputException alsoFault) {
                notes.accept("The export cannot stand in for the inputs. " + alsoFault.getMessage());
            }
            notes.accept(
                    "If the inputs have moved, name a campaign file that finds them, as in 'asis report CAMPAIGN.yaml --out "
                            + folder + "'.");
            throw fault;
        }
    }

    private Page ofExport(CampaignFile file, Path export) throws IOException {
        Setup setup = file.with(YamlText.replayOf(export), export.toString()).open(Purpose.ESTIMATE);
        SampledRuns runs = SampledRuns.ofDatabase(setup);
        try (CampaignStore store = CampaignStore.open(folder)) {
            List<Iteration> iterations = Iteration.among(store.finishedBatches(setup.campaign()));
            int stored = Iteration.runsOf(iterations);
            if (stored != runs.observations().design().runs()) {
                throw new InputException(
                        export.toString(),
                        "this has " + runs.observations().design().runs() + " runs, and the campaign has " + stored,
                        "name the campaign file beside its inputs, as in 'asis report CAMPAIGN.yaml --out " + folder
                                + "'");
            }
            CampaignResult own = Analysis.of(setup, runs);
            CampaignResult result = own.with(Status.UNFINISHED, own.findings());
            CampaignResult completed =
                    StoredResult.in(folder).map(known -> known.complete(result)).orElse(result);
            ReportData.History history = history(setup, store, iterations, runs.observations(), List.of());
            ReportData data = new ReportData(
                    setup.campaign(),
                    completed,
                    runs.observations(),
                    history,
                    LoadTable.of(setup, completed, runs.observations(), store));
            Map<String, Path> inputs = Map.of(OutputFolder.PEAKS + ", which stood in for the inputs", export);
            Provenance provenance = Provenance.ofFolder(folder, file, setup, store.identity(setup.campaign()), inputs);
            return CampaignPage.of(data, provenance, effort(Effort.THOROUGH));
        }
    }

    private Effort effort(Effort usual) {
        return allIntervals ? Effort.FULL : usual;
    }

    private static Effort usualEffort(Setup setup) {
        return setup.simulator().programs().isPresent() ? Effort.THOROUGH : Effort.QUICK;
    }

    private static Page ofCampaign(
            CampaignFile given,
            Setup setup,
            Path folder,
            Effort effort,
            BiFunction<CampaignLoop, List<Finding>, CampaignResult> result)
            throws IOException {
        try (CampaignStore store = CampaignStore.open(folder)) {
            CampaignFile file = new StoredSettings(store).withPlanning(given, CampaignStore.FILE_NAME);
            Setup tuned = setup.with(file.retune(setup.campaign()));
            CampaignLoop loop = StoredCampaign.finished(file, tuned, folder, store);
            StratifiedStage stage = loop.ordinary();
            Observations runs = stage.runsFinished() > 0 ? stage.observations() : null;
            List<Observations> earlier = runs == null ? List.of() : Subsamples.of(stage);
            ReportData.History history = history(setup, store, stage.finishedIterations(), runs, earlier);
            CampaignResult made = result.apply(loop, Remark.warnings(store.remarks()));
            ReportData data = new ReportData(
                    tuned.campaign(),
                    made,
                    runs,
                    history,
                    runs == null ? null : LoadTable.of(tuned, made, runs, store));
            return CampaignPage.of(
                    data, Provenance.ofFolder(folder, file, setup, store.identity(setup.campaign()), Map.of()), effort);
        }
    }

    /** The history reads details from the store later, so that must stay open. */
    private static ReportData.History history(
            Setup setup,
            CampaignStore store,
            List<Iteration> iterations,
            @Nullable Observations used,
            List<Observations> earlier) {
        Map<String, String> units = store.columns().stream()
                .collect(Collectors.toMap(PeakColumn::channel, PeakColumn::unit, (first, second) -> first));

        BitSet counted = new BitSet();
        if (used != null) {
            used.failed().stream()
                    .forEach(run -> counted.set((int) used.names().apply(run).number()));
        }
        List<RunResult> laterFailures = store.failedRuns().stream()
                .filter(id -> !counted.get(id) && store.request(id).shortRun() == null)
                .limit(LATER_FAILURES)
                .flatMap(id -> store.run(id, List.of()).stream())
                .toList();
        return new ReportData.History(
                iterations,
                earlier,
                store.tunings(),
                laterFailures,
                units,
                id -> {
                    synchronized (store) {
                        return store.run(id, List.of()).map(RunResult::detail);
                    }
                },
                setup.simulator().programs().isPresent());
    }
}
