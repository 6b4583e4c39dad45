package org.asis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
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
    void twoWritersAtOnceLeaveOneWholeFileAndNoDraftOfAnOldCrash(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("report.html");
        Files.setLastModifiedTime(
                Files.createFile(folder.resolve(".report.html.0123456789abcdef.tmp")), FileTime.fromMillis(1000));
        AtomicFile.write(file, first -> {
            Files.writeString(first, "first");
            AtomicFile.write(file, second -> Files.writeString(second, "second"));
        });
        assertThat(file).hasContent("first");
        assertThat(folder.toFile().list()).containsExactly("report.html");
    }

    @Test
    void aRefusalThatStaysNamesTheFileAndLeavesNoDraft(@TempDir Path folder) throws IOException {
        Path taken = Files.createDirectory(folder.resolve("peaks.csv"));
        assertThatThrownBy(() -> AtomicFile.write(taken, draft -> Files.writeString(draft, "wind")))
                .hasMessageContaining("peaks.csv could not be written");
        assertThat(folder.toFile().list()).containsExactly("peaks.csv");
    }
}
