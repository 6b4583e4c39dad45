package org.asis.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.asis.campaign.Campaign;
import org.asis.campaign.Purpose;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.finding.Finding;
import org.asis.input.InputException;
import org.asis.peaks.Window;
import org.asis.sample.Observations;
import org.asis.sample.RunName;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.asis.stage.Batch;
import org.asis.stage.Stage;
import org.asis.stage.Status;
import org.asis.store.CampaignStore;
import org.asis.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The loop with a second stage, which knows nothing of strata or iterations. */
class CampaignLoopTest {
    private static final Window SHORT = new Window(0, 60, 60);

    private record Step(int number) {}

    /** Asks for two batches of one short run each. */
    private static final class Probe implements Stage {
        private final List<Integer> taken = new ArrayList<>();
        private int planned;

        @Override
        public String name() {
            return "probe";
        }

        @Override
        public OptionalLong mostRunsInFlight() {
            return OptionalLong.of(1);
        }

        @Override
        public boolean canPlan(int slots) {
            return planned == taken.size() && runsUnplanned() > 0;
        }

        @Override
        public Batch plan(int firstId) {
            return new Batch(
                    name(),
                    new Step(planned),
                    List.of(new RunRequest(firstId, 0, planned, 7 + planned, 1, Map.of("wind", 9.5), SHORT)));
        }

        @Override
        public void add(Batch batch) {
            planned = batch.planAs(Step.class).number() + 1;
        }

        @Override
        public void accept(Batch batch, List<RunResult> results) {
            taken.add(results.get(0).id());
        }

        @Override
        public int runsUnplanned() {
            return 2 - planned;
        }

        @Override
        public void retune(Campaign campaign) {}

        @Override
        public Status status() {
            return taken.size() == 2 ? Status.BUDGET_REACHED : null;
        }

        @Override
        public List<Finding> findings(Status status) {
            return List.of();
        }
    }

    /** Makes each run on the spot, and stores it. */
    private record Storing(CampaignLoop loop, CampaignStore store) implements Runner {
        @Override
        public void proceed() {
            Batch batch = loop.plan();
            store.addBatches(List.of(batch), List.of());
            List<RunResult> results = new ArrayList<>();
            try {
                for (RunRequest run : batch.requests()) {
                    results.add(loop.setup().simulator().run(run));
                }
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            store.addRuns(results, List.of());
        }

        @Override
        public Optional<List<RunResult>> resultsOf(Batch batch) {
            return Optional.of(store.runs(batch.ids(), loop.setup().simulator().columns()));
        }
    }

    @TempDir
    Path temp;

    private static Setup setup(int budget) {
        return CampaignFile.read(
                        Outcome.GUMBEL,
                        List.of("stop.maxRuns=" + budget, "allocation={initial: 2, batch: 10, lookAhead: 1}"))
                .open(Purpose.STUDY);
    }

    /** Goes on from whatever a folder's store holds. */
    private static CampaignLoop run(Path folder, int budget, Stage... later) throws IOException {
        Setup setup = setup(budget);
        CampaignLoop loop = new CampaignLoop(setup, 1, List.of(later));
        try (CampaignStore store = CampaignStore.control(folder, () -> {})) {
            store.batches(setup.campaign()).forEach(loop::add);
            assertThat(loop.run(new Storing(loop, store))).isEqualTo(Status.BUDGET_REACHED);
        }
        return loop;
    }

    @Test
    void theFirstStageGoesOnAfterTheSecondsRunsWithTheSameNumbers(@TempDir Path other) throws IOException {
        Probe rebuilt = new Probe();
        run(temp, 20, new Probe());

        Observations extended = run(temp, 40, rebuilt).ordinary().observations();
        Observations alone = run(other, 40).ordinary().observations();

        assertThat(rebuilt.taken).containsExactly(21, 22);
        assertThat(extended.names().apply(20))
                .isEqualTo(new RunName(23, false, alone.names().apply(20).seed(), ""));
        assertThat(extended.channels().get(0).sample())
                .usingRecursiveComparison()
                .isEqualTo(alone.channels().get(0).sample());
        try (CampaignStore store = CampaignStore.open(temp)) {
            assertThat(store.request(22)).isEqualTo(new RunRequest(22, 0, 1, 8, 1, Map.of("wind", 9.5), SHORT));
        }
    }

    @Test
    void aStoredStageThatTheCampaignLacksIsRefused() throws IOException {
        run(temp, 20, new Probe());

        assertThatThrownBy(() -> run(temp, 40))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'probe'");
    }
}
