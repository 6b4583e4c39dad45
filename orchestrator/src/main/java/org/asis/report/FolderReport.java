package org.asis.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.asis.analysis.Analysis;
import org.asis.campaign.Purpose;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.campaign.yaml.YamlText;
import org.asis.finding.Finding;
import org.asis.folder.Origin;
import org.asis.folder.OutputFolder;
import org.asis.folder.StoredCampaign;
import org.asis.input.InputException;
import org.asis.loop.CampaignLoop;
import org.asis.output.csv.StudyCsv;
import org.asis.report.channel.Effort;
import org.asis.report.channel.ReportData;
import org.asis.report.content.CampaignPage;
import org.asis.report.content.Provenance;
import org.asis.report.page.Page;
import org.asis.result.CampaignResult;
import org.asis.sample.SampledRuns;
import org.asis.stage.Status;
import org.asis.stage.stratified.Iteration;
import org.asis.store.CampaignStore;

/**
 * Makes the report of an output folder on demand, from its own record of the settings or from a campaign file.
 *
 * @param notes takes what the user should know of how the report was made
 */
public record FolderReport(Path folder, boolean allIntervals, Consumer<String> notes) {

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
        if (store.identity().isEmpty()) {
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
            ReportData data = new ReportData(setup.campaign(), checked, runs.observations(), null);
            Provenance provenance = Provenance.ofFolder(folder, file, setup, setup.identity(), Map.of());
            return CampaignPage.of(data, provenance, effort(Effort.QUICK));
        }
        Setup setup = file.open(Purpose.STUDY);
        List<Finding> climate;
        try (CampaignStore store = CampaignStore.open(folder)) {
            requireStarted(store, folder);
            climate = StoredCampaign.ofClimate(file, store, folder);
        }
        return Reports.ofCampaign(
                file,
                setup,
                folder,
                effort(Reports.usualEffort(setup)),
                loop -> StoredResult.startingWith(climate, resultOf(loop, stored)));
    }

    /** A stored result of the same runs knows how the campaign ended. That of a campaign that has since gone on is passed over. */
    private static CampaignResult resultOf(CampaignLoop loop, Optional<StoredResult> stored) {
        if (stored.isEmpty() || stored.get().stored().runs() != loop.ordinary().runsFinished()) {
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
            ReportData.History history = Reports.history(store, iterations, runs.observations(), List.of());
            ReportData data = new ReportData(setup.campaign(), completed, runs.observations(), history);
            Map<String, Path> inputs = Map.of(OutputFolder.PEAKS + ", which stood in for the inputs", export);
            Provenance provenance = Provenance.ofFolder(folder, file, setup, store.identity(), inputs);
            return CampaignPage.of(data, provenance, effort(Effort.THOROUGH));
        }
    }

    private Effort effort(Effort usual) {
        return allIntervals ? Effort.FULL : usual;
    }
}
