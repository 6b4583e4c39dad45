package org.asis.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts the built product as a user would, and ends whatever a test leaves running. */
final class Processes implements AfterEachCallback {
    static final Path ROOT = Path.of(System.getProperty("asis.root"));
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Map<String, String> environment = new HashMap<>();
    private final List<Started> started = new ArrayList<>();

    /** A process, and the files that take its output. */
    record Started(Process process, Path outFile, Path errFile) {
        int exitCode() throws InterruptedException {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("the process ends")
                    .isTrue();
            return process.exitValue();
        }

        void succeeds() throws InterruptedException, IOException {
            assertThat(exitCode()).as(err()).isZero();
        }

        String out() throws IOException {
            return Files.readString(outFile);
        }

        String err() throws IOException {
            return Files.readString(errFile);
        }

        void awaitLine(String fragment) {
            await().atMost(PATIENCE)
                    .pollInterval(Duration.ofMillis(5))
                    .until(() -> !process.isAlive() || err().contains(fragment));
            assertThat(errFile).content().contains(fragment);
        }

        /** Sends SIGKILL. */
        void kill() throws InterruptedException {
            process.destroyForcibly().waitFor();
        }
    }

    /** Starts the jar in the checkout's root. */
    Started asis(Object... arguments) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<Object> command = new ArrayList<>(
                List.of(java, "-XX:TieredStopAtLevel=1", "-jar", ROOT.resolve("orchestrator/target/asis.jar")));
        command.addAll(List.of(arguments));
        return start(ROOT, command.toArray());
    }

    /** Gives the processes that are started from now on a variable. */
    void setEnvironment(String name, String value) {
        environment.put(name, value);
    }

    Started start(Path directory, Object... command) throws IOException {
        Path out = Files.createTempFile("asis", ".out");
        Path err = Files.createTempFile("asis", ".err");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        started.add(new Started(builder.start(), out, err));
        return started.get(started.size() - 1);
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        for (Started each : started) {
            each.process().descendants().forEach(ProcessHandle::destroyForcibly);
            each.kill();
            Files.delete(each.outFile());
            Files.delete(each.errFile());
        }
    }
}
