package org.asis.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.DatabaseRuns;
import org.asis.campaign.Iteration;
import org.asis.campaign.Setup;
import org.asis.campaign.Status;
import org.asis.campaign.file.CampaignFile;
import org.asis.campaign.file.Purpose;
import org.asis.campaign.file.YamlText;
import org.asis.input.InputException;
import org.asis.report.PeaksCsv;
import org.asis.report.ResultJson;
import org.asis.report.StudyReport;
import org.asis.report.content.CampaignPage;
import org.asis.report.content.Effort;
import org.asis.report.content.Findings;
import org.asis.report.page.Page;
import org.asis.store.CampaignStore;

/** Makes the report of an output folder on demand, from its own record of the settings or from a campaign file. */
public final class LaterReport {
    private final Path folder;
    private final boolean allIntervals;
    private final Consumer<String> notes;

    /** {@code notes} takes what the user should know of how the report was made. */
    public LaterReport(Path folder, boolean allIntervals, Consumer<String> notes) {
        this.folder = folder;
        this.allIntervals = allIntervals;
        this.notes = notes;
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
        if (CampaignStore.existsIn(folder) || Files.exists(folder.resolve(ResultJson.FILE_NAME))) {
            if (!Files.isWritable(folder)) {
                throw new InputException(
                        folder.toString(),
                        "the report goes into this folder, and it is read-only",
                        "copy the folder, and name the copy");
            }
            return;
        }
        throw Files.exists(folder.resolve(StudyReport.FILE_NAME))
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

    /** Under any settings that suit the runs. */
    public Page of(CampaignFile file) throws IOException {
        requireResults(folder);
        if (!CampaignStore.existsIn(folder)) {
            Setup setup = file.open(Purpose.ESTIMATE);
            DatabaseRuns runs = DatabaseRuns.of(setup);
            return CampaignPage.of(
                    new Findings(
                            Reconciliation.of(folder, runs.result(setup), false),
                            runs.observations(),
                            null,
                            Provenances.ofFolder(folder, file, setup, setup.identity(), Map.of())),
                    effort(Effort.QUICK));
        }
        Setup setup = file.open(Purpose.STUDY);
        List<String> climate;
        try (CampaignStore store = CampaignStore.open(folder)) {
            requireStarted(store, folder);
            climate = StoredRuns.ofClimate(file, store, folder);
        }
        return Reports.ofCampaign(file, setup, folder, effort(Reports.usualEffort(setup)), loop -> {
            CampaignResult result = loop.result(Objects.requireNonNullElse(loop.status(), Status.UNFINISHED));
            return Reconciliation.of(
                    folder,
                    result.with(
                            result.status(),
                            Stream.concat(climate.stream(), result.warnings().stream())
                                    .toList()),
                    true);
        });
    }

    /** Under the folder's own settings. Where the deck or database has since moved or changed, the campaign's export stands in for it. */
    public Page ofOwn(CampaignFile file) throws IOException {
        try {
            return of(file);
        } catch (InputException fault) {
            Path export = folder.resolve(PeaksCsv.FILE_NAME).toAbsolutePath();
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
        DatabaseRuns runs = DatabaseRuns.of(setup);
        try (CampaignStore store = CampaignStore.open(folder)) {
            List<Iteration> iterations = store.wholeIterations();
            int stored = Iteration.runsOf(iterations);
            if (stored != runs.observations().design().runs()) {
                throw new InputException(
                        export.toString(),
                        "this has " + runs.observations().design().runs() + " runs, and the campaign has " + stored,
                        "name the campaign file beside its inputs, as in 'asis report CAMPAIGN.yaml --out " + folder
                                + "'");
            }
            CampaignResult result = runs.result(setup);
            return CampaignPage.of(
                    new Findings(
                            Reconciliation.of(folder, result.with(Status.UNFINISHED, result.warnings()), false),
                            runs.observations(),
                            Reports.history(store, iterations, List.of()),
                            Provenances.ofFolder(
                                    folder,
                                    file,
                                    setup,
                                    store.identity(),
                                    Map.of(PeaksCsv.FILE_NAME + ", which stood in for the inputs", export))),
                    effort(Effort.THOROUGH));
        }
    }

    private Effort effort(Effort usual) {
        return allIntervals ? Effort.FULL : usual;
    }
}
