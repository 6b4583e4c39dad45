package org.asis.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.asis.analysis.Analysis;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.folder.Origin;
import org.asis.folder.StoredCampaign;
import org.asis.folder.StoredSettings;
import org.asis.loop.CampaignLoop;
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
import org.jspecify.annotations.Nullable;

/** Makes the report of what an output folder holds. It takes no lock, so a campaign may be running there. */
public final class Reports {
    private static final int LATER_FAILURES = 10;

    private Reports() {}

    /** The report of a running campaign, as quickly as it can be made. */
    public static Page ofStore(CampaignFile file, Setup setup, Path folder) throws IOException {
        return ofCampaign(file, setup, folder, Effort.LEAST, loop -> Analysis.of(loop, Status.UNFINISHED));
    }

    /** The report of a campaign that has just ended with a result. */
    public static Page ofRun(CampaignFile file, Setup setup, Path folder, CampaignResult result) throws IOException {
        // Whoever stops a campaign is waiting.
        Effort effort = result.status() == Status.STOPPED ? Effort.LEAST : usualEffort(setup);
        return ofCampaign(file, setup, folder, effort, loop -> result);
    }

    /** The report of an estimate that has just been made. It notes the origin too, for a later report. */
    public static Page ofEstimate(CampaignFile file, Setup setup, Path folder, SampledRuns runs, CampaignResult result)
            throws IOException {
        Origin.noteEstimate(folder, file, setup);
        ReportData data = new ReportData(setup.campaign(), result, runs.observations(), null);
        return CampaignPage.of(data, Provenance.of(file, setup, Map.of()), Effort.QUICK);
    }

    /** Removes the origin of an earlier estimate. */
    public static void forgetEstimate(Path folder) throws IOException {
        Files.deleteIfExists(folder.resolve(Origin.FILE_NAME));
    }

    static Effort usualEffort(Setup setup) {
        return setup.simulator().programs().isPresent() ? Effort.THOROUGH : Effort.QUICK;
    }

    static Page ofCampaign(
            CampaignFile given,
            Setup setup,
            Path folder,
            Effort effort,
            Function<CampaignLoop, CampaignResult> conclusion)
            throws IOException {
        try (CampaignStore store = CampaignStore.open(folder)) {
            CampaignFile file = new StoredSettings(store).withPlanning(given, CampaignStore.FILE_NAME);
            Setup tuned = setup.with(file.retune(setup.campaign()));
            CampaignLoop loop = StoredCampaign.finished(file, tuned, folder, store);
            StratifiedStage stage = loop.ordinary();
            Observations runs = stage.runsFinished() > 0 ? stage.observations() : null;
            List<Observations> earlier = runs == null ? List.of() : Subsamples.of(stage);
            ReportData.History history = history(store, stage.finishedIterations(), runs, earlier);
            ReportData data = new ReportData(tuned.campaign(), conclusion.apply(loop), runs, history);
            return CampaignPage.of(data, Provenance.ofFolder(folder, file, setup, store.identity(), Map.of()), effort);
        }
    }

    /** It reads details from the store, which must stay open. */
    static ReportData.History history(
            CampaignStore store, List<Iteration> iterations, @Nullable Observations used, List<Observations> earlier) {
        Map<String, String> units = store.columns().stream()
                .collect(Collectors.toMap(PeakColumn::channel, PeakColumn::unit, (first, second) -> first));

        BitSet counted = new BitSet();
        if (used != null) {
            used.failed().stream()
                    .forEach(run -> counted.set((int) used.names().apply(run).number()));
        }
        List<RunResult> laterFailures = store.failedRuns().stream()
                .filter(id -> !counted.get(id))
                .limit(LATER_FAILURES)
                .flatMap(id -> store.run(id, List.of()).stream())
                .toList();
        return new ReportData.History(iterations, earlier, store.tunings(), laterFailures, units, id -> {
            synchronized (store) {
                return store.run(id, List.of()).map(RunResult::detail);
            }
        });
    }
}
