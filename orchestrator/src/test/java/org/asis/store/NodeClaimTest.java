package org.asis.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.asis.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A node whose locks are its own sees nothing of another's controller but its files. */
class NodeClaimTest {
    private static final Duration SILENCE = Duration.ofMillis(200);

    @TempDir
    Path folder;

    private Path claimElsewhere() throws IOException {
        return Files.writeString(folder.resolve("controller.node"), "login2.invalid\n1\n");
    }

    @Test
    void noCommandOpensTheStoreOfAnotherNode() throws IOException {
        Outcome.of("run", Outcome.GUMBEL, folder, "stop.maxRuns=30").result();
        assertThat(folder.resolve("controller.node")).doesNotExist();
        claimElsewhere();
        Path log = Files.writeString(folder.resolve("campaign.db-wal"), "the newest runs");

        for (String command : List.of("report", "status", "stop")) {
            Outcome.run(command, folder).assertRefused("use this command on login2.invalid");
        }
        Outcome.of("compare", Outcome.GUMBEL, folder).assertRefused("login2.invalid");
        assertThat(log).hasContent("the newest runs");
    }

    @Test
    void aLivingNodeKeepsItsCampaignWhateverItsClockSays() throws IOException {
        Path claim = Files.setLastModifiedTime(claimElsewhere(), FileTime.fromMillis(1000));
        assertThatThrownBy(() -> NodeClaim.take(folder, SILENCE, note -> {
                    try {
                        Files.setLastModifiedTime(claim, FileTime.fromMillis(4000));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }))
                .hasMessageContaining("already running a campaign in this folder, on login2.invalid");
        assertThat(claim).content().startsWith("login2");
    }

    @Test
    void aClaimThatAFullDiskCutShortIsNobodys() throws Exception {
        Files.writeString(folder.resolve("controller.node"), "");
        CampaignStore.open(folder).close();
        try (NodeClaim claim =
                NodeClaim.take(folder, SILENCE, note -> assertThat(note).isNull())) {
            claim.requireHeld();
        }
    }

    @Test
    void aSilentNodesCampaignIsTakenOver() throws Exception {
        Path file = claimElsewhere();
        try (NodeClaim claim =
                NodeClaim.take(folder, SILENCE, note -> assertThat(note).contains("login2.invalid"))) {
            claim.requireHeld();
            assertThat(file).content().doesNotContain("login2");
        }
        assertThat(file).doesNotExist();
    }

    @Test
    void aControllerThatWasTakenOverLeavesTheLogAndTheClaimAlone() throws Exception {
        try (NodeClaim claim = NodeClaim.take(folder, SILENCE, note -> {});
                CampaignStore store = CampaignStore.open(folder, claim::requireHeld)) {
            store.start(Map.of("seed", "1"), List.of());
            claimElsewhere();
            Thread.sleep(1100);
            assertThatThrownBy(store::forgetFailedRuns).hasMessageContaining("has taken this campaign over");
        }
        assertThat(folder.resolve("campaign.db-wal")).isNotEmptyFile();
        assertThat(folder.resolve("controller.node")).content().startsWith("login2");
    }
}
