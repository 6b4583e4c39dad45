package org.asis.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretFileTest {
    @Test
    void aFileThatIsMissingForAMomentIsRead(@TempDir Path folder) throws Exception {
        Path draft = Files.writeString(folder.resolve("draft"), "{}");
        Path file = folder.resolve("join.json");
        CompletableFuture<String> text = CompletableFuture.supplyAsync(() -> SecretFile.text(file));
        Thread.sleep(50);
        Files.move(draft, file);
        assertThat(text.get()).isEqualTo("{}");
    }
}
