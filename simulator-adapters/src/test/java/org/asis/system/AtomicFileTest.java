package org.asis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @Test
    void aRefusalThatPassesIsWaitedOut() throws IOException {
        AtomicInteger attempts = new AtomicInteger();
        AtomicFile.patiently(() -> {
            if (attempts.incrementAndGet() < 3) {
                throw new AccessDeniedException("status.json");
            }
        });
        assertThat(attempts).hasValue(3);
    }

    @Test
    void aRefusalThatStaysNamesTheFileAndLeavesNoDraft(@TempDir Path folder) throws IOException {
        Path taken = Files.createDirectory(folder.resolve("peaks.csv"));
        assertThatThrownBy(() -> AtomicFile.write(taken, draft -> Files.writeString(draft, "wind")))
                .hasMessageContaining("peaks.csv could not be written");
        assertThat(folder.toFile().list()).containsExactly("peaks.csv");
    }
}
