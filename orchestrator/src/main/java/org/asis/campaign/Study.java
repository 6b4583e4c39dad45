package org.asis.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.asis.campaign.CampaignResult.Fit;
import org.asis.campaign.CampaignResult.Poe;
import org.asis.model.Design;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.jspecify.annotations.Nullable;

/** Repeats a campaign in process, on every core, to show the bias and spread of its estimates. */
public final class Study {
    /** What is estimated: a POE in one of two ways, or a load. */
    public enum Quantity {
        POE,
        POOLED,
        LOAD
    }

    /** One estimate of one repeat. {@code at} is a load for a POE, and a POE for a load. A failed fit has no numbers. */
    public record Finding(
            String channel,
            Quantity quantity,
            double at,
            @Nullable Double estimate,
            @Nullable Double low,
            @Nullable Double high) {}

    /** One repeat. Every repeat has the same findings in the same order. */
    public record Repeat(int runs, boolean ranDry, boolean hadFailedRuns, List<Finding> findings) {}

    private final Setup setup;
    private final Campaign campaign;
    private final List<String> labels;

    private Study(Setup setup) {
        this.setup = setup;
        this.campaign = setup.campaign();
        this.labels = campaign.channels().stream().map(campaign::labelOf).toList();
    }

    /** Runs the repeats, of which number r has the campaign's seed plus r, and calls {@code onRepeat} after each. */
    public static List<Repeat> run(Setup setup, int repeats, Runnable onRepeat) {
        Study study = new Study(setup);
        return IntStream.range(0, repeats)
                .parallel()
                .mapToObj(number -> {
                    Repeat repeat = study.repeat(setup.campaign().seed() + number);
                    onRepeat.run();
                    return repeat;
                })
                .toList();
    }

    private Repeat repeat(long seed) {
        CampaignLoop loop = new CampaignLoop(setup, seed);
        while (loop.status() == null) {
            BooleanSupplier verdict = loop.dueVerdict();
            if (verdict != null) {
                loop.judge(verdict.getAsBoolean());
            } else if (loop.canPlan(1)) {
                loop.planNext();
            } else {
                loop.fold(simulate(Objects.requireNonNull(loop.oldestOpen())));
            }
        }
        Observations observations = loop.observations();
        Design design = observations.design();
        boolean ranDry = setup.dryBins(design).length > 0;
        return new Repeat(design.runs(), ranDry, !observations.failed().isEmpty(), findings(observations));
    }

    private List<RunResult> simulate(Batch batch) {
        List<RunResult> results = new ArrayList<>(batch.requests().size());
        try {
            for (RunRequest request : batch.requests()) {
                results.add(setup.simulator().run(request));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the study was interrupted", e);
        }
        return results;
    }

    private List<Finding> findings(Observations observations) {
        List<Finding> findings = new ArrayList<>();
        for (int channel = 0; channel < labels.size(); channel++) {
            String label = labels.get(channel);
            for (Poe poe : Analysis.poes(campaign, observations, channel)) {
                findings.add(new Finding(
                        label,
                        Quantity.POE,
                        poe.load(),
                        poe.poe(),
                        poe.interval().low(),
                        poe.interval().high()));
                findings.add(new Finding(label, Quantity.POOLED, poe.load(), poe.pooled(), null, null));
            }
            List<Fit> fits = Analysis.fits(campaign, observations.samples().get(channel), channel);
            for (int i = 0; i < fits.size(); i++) {
                Fit fit = fits.get(i);
                double poe = campaign.estimate().targets().get(i).poe();
                findings.add(new Finding(label, Quantity.LOAD, poe, fit.load(), fit.low(), fit.high()));
            }
        }
        return findings;
    }
}
