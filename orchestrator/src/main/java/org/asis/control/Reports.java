package org.asis.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.asis.campaign.CampaignLoop;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.DatabaseRuns;
import org.asis.campaign.Iteration;
import org.asis.campaign.Observations;
import org.asis.campaign.Setup;
import org.asis.campaign.Stages;
import org.asis.campaign.Status;
import org.asis.campaign.file.CampaignFile;
import org.asis.report.content.CampaignPage;
import org.asis.report.content.Effort;
import org.asis.report.content.Findings;
import org.asis.report.page.Page;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.RunResult;
import org.asis.simulator.program.ProgramSimulator;
import org.asis.store.CampaignStore;

/** Makes the report of what an output folder holds. It takes no lock, so a campaign may be running there. */
public final class Reports {
    private static final int LATER_FAILURES = 10;

    private Reports() {}

    /** The report of a running campaign, as quickly as it can be made. */
    public static Page ofStore(CampaignFile file, Setup setup, Path folder) throws IOException {
        return ofCampaign(file, setup, folder, Effort.LEAST, loop -> loop.result(Status.UNFINISHED));
    }

    /** The report of a campaign that has just ended with a result. */
    public static Page ofRun(CampaignFile file, Setup setup, Path folder, CampaignResult result) throws IOException {
        // Whoever stops a campaign is waiting.
        return ofCampaign(
                file,
                setup,
                folder,
                result.status() == Status.STOPPED ? Effort.LEAST : usualEffort(setup),
                loop -> result);
    }

    /** The report of an estimate that has just been made. It notes the origin too, for a later report. */
    public static Page ofEstimate(CampaignFile file, Setup setup, Path folder, DatabaseRuns runs, CampaignResult result)
            throws IOException {
        Origin.noteEstimate(folder, file, setup);
        return CampaignPage.of(
                new Findings(result, runs.observations(), null, Provenances.of(file, setup, Map.of())), Effort.QUICK);
    }

    /** Removes the origin of an earlier estimate. */
    public static void forgetEstimate(Path folder) throws IOException {
        Files.deleteIfExists(folder.resolve(Origin.FILE_NAME));
    }

    static Effort usualEffort(Setup setup) {
        return setup.simulator() instanceof ProgramSimulator ? Effort.THOROUGH : Effort.QUICK;
    }

    /** Gives the result of a campaign's whole iterations. */
    interface Conclusion {
        CampaignResult of(CampaignLoop loop) throws IOException;
    }

    static Page ofCampaign(CampaignFile given, Setup setup, Path folder, Effort effort, Conclusion conclusion)
            throws IOException {
        try (CampaignStore store = CampaignStore.open(folder)) {
            CampaignFile file = new StoredSettings(store).withPlanning(given, CampaignStore.FILE_NAME);
            Setup tuned =
                    new Setup(file.retune(setup.campaign()), setup.simulator(), setup.sources(), setup.warnings());
            CampaignLoop loop = StoredRuns.replay(file, tuned, folder, store);
            boolean hasRuns = loop.runsFolded() > 0;
            Findings findings = new Findings(
                    conclusion.of(loop),
                    hasRuns ? loop.observations() : null,
                    history(
                            store,
                            loop.iterations().subList(0, loop.iterationsFolded()),
                            hasRuns ? Stages.of(loop) : List.of()),
                    Provenances.ofFolder(folder, file, setup, store.identity(), Map.of()));
            return CampaignPage.of(findings, effort);
        }
    }

    /** It reads details from the store, which must stay open. */
    static Findings.History history(CampaignStore store, List<Iteration> iterations, List<Observations> stages) {
        Map<String, String> units = store.columns().stream()
                .collect(Collectors.toMap(PeakColumn::channel, PeakColumn::unit, (first, second) -> first));

        int whole = Iteration.runsOf(iterations);
        List<RunResult> laterFailures = store.failedRuns().stream()
                .filter(id -> id > whole)
                .limit(LATER_FAILURES)
                .flatMap(id -> store.run(id, List.of()).stream())
                .toList();
        return new Findings.History(iterations, stages, store.tunings(), laterFailures, units, run -> {
            synchronized (store) {
                return store.run(run + 1, List.of()).map(RunResult::detail);
            }
        });
    }
}
