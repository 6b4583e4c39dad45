package org.asis.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.asis.scenarios.Processes.Started;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The README's first command, in a copy of the sources that has never been built. */
class NewcomerIT {
    @RegisterExtension
    final Processes processes = new Processes();

    @TempDir
    Path temp;

    private Path copyOfSources() throws IOException {
        Path checkout = Files.createDirectory(temp.resolve("my checkout"));
        for (String part : List.of(
                "asis", "pom.xml", ".mvn", "config", "simulator-adapters", "worker", "orchestrator", "tests/pom.xml")) {
            try (Stream<Path> files = Files.walk(Processes.ROOT.resolve(part))) {
                for (Path file : files.filter(Files::isRegularFile)
                        .map(Processes.ROOT::relativize)
                        .toList()) {
                    if (!file.toString().contains("/target/")) {
                        Files.createDirectories(checkout.resolve(file).getParent());
                        Files.copy(
                                Processes.ROOT.resolve(file),
                                checkout.resolve(file),
                                StandardCopyOption.COPY_ATTRIBUTES);
                    }
                }
            }
        }
        return checkout;
    }

    @Test
    void theLauncherBuildsWhenItMustAndPrintsTheReadmesTable() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the launcher needs a POSIX shell");
        Path checkout = copyOfSources();
        Started first = processes.start(checkout, "./asis", "run", "config/nrel5mw-replay.yaml");
        first.succeeds();
        assertThat(first.err()).contains("Building asis", "Worker local joined", "300/300 runs");
        assertThat(first.out()).contains("50-year");
        assertThat(Processes.ROOT.resolve("README.md")).content().contains(first.out());

        Path link = Files.createSymbolicLink(temp.resolve("link"), checkout.resolve("asis"));
        Started elsewhere = processes.start(temp, link, "--version");
        elsewhere.succeeds();
        assertThat(elsewhere.out() + elsewhere.err()).matches("asis \\d\\S*\\n");

        Path source = checkout.resolve("orchestrator/src/main/java/org/asis/cli/Main.java");
        Files.writeString(source, Files.readString(source).replace("\"asis \"", "\"edited \""));
        Started stale = processes.start(temp, link, "--version");
        stale.succeeds();
        assertThat(stale.out()).startsWith("edited ");
    }
}
