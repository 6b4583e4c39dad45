package org.asis.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
    @TempDir
    Path folder;

    /** Only another process sees the system's lock. */
    static final class Onlooker {
        private Onlooker() {}

        public static void main(String[] args) {
            System.out.print(FolderLock.isHeld(Path.of(args[0])) ? "held" : "free");
        }
    }

    private String seenFromOutside() throws IOException {
        Process onlooker = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Onlooker.class.getName(),
                        folder.toString())
                .start();
        return new String(onlooker.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void theHoldersOwnQuestionsDoNotFreeTheLock() throws IOException {
        FolderLock lock = FolderLock.acquire(folder);
        try (lock) {
            assertThat(FolderLock.isHeld(folder.resolve("."))).isTrue();
            assertThatThrownBy(() -> FolderLock.acquire(folder)).hasMessageContaining("another controller");

            assertThat(seenFromOutside()).isEqualTo("held");
        }
        assertThat(seenFromOutside()).isEqualTo("free");
    }
}
