package org.asis.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asis.protocol.JoinFile;
import org.asis.protocol.Message;
import org.asis.protocol.ProtocolException;
import org.asis.protocol.Wire;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.asis.simulator.analytic.AnalyticSpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;

/** Talks to a dispatcher of its own over loopback, as a worker would. */
class DispatcherTest implements Dispatcher.Sink {
    private static final Message.Welcome WELCOME =
            new Message.Welcome("id", new AnalyticSpec(List.of(), 1, 600, 0), Map.of());
    private static final RunRequest RUN = new RunRequest(1, 0, 0, 77, 1, Map.of("wind", 8.0));
    private static final Message HEARTBEAT = new Message.Heartbeat("test", 1, List.of());

    private final ZContext context = new ZContext();
    private final List<RunResult> committed = new ArrayList<>();
    private boolean diskIsFull;
    private Dispatcher dispatcher;
    private JoinFile join;

    @TempDir
    Path temp;

    @Override
    public Optional<String> objection(RunResult result) {
        return result.wind() < 0 ? Optional.of("is odd") : Optional.empty();
    }

    @Override
    public void commit(List<RunResult> results) {
        if (diskIsFull) {
            throw new IllegalStateException("full");
        }
        committed.addAll(results);
    }

    @BeforeEach
    void start() throws IOException {
        dispatcher =
                new Dispatcher(Endpoint.parse(Endpoint.DEFAULT), temp.resolve("join.json"), WELCOME, this, line -> {});
        dispatcher.submit(RUN);
        join = JoinFile.read(temp.resolve("join.json"));
    }

    @AfterEach
    void stop() throws IOException {
        context.close();
        dispatcher.close();
    }

    /** Serves until the socket gets a message other than a ping, for at most so many rounds. */
    private Message next(ZMQ.Socket socket, int rounds) throws ProtocolException {
        for (int round = 0; round < rounds; round++) {
            dispatcher.serve(Duration.ofMillis(10));
            List<byte[]> frames = Wire.receive(socket);
            if (!frames.isEmpty() && !(Wire.decode(frames) instanceof Message.Ping)) {
                return Wire.decode(frames);
            }
        }
        return null;
    }

    private Message ask(ZMQ.Socket socket, Message message) throws ProtocolException {
        Wire.send(socket, message);
        return next(socket, 3000);
    }

    private static Message result(double wind) {
        return new Message.Result(new RunResult(1, false, wind, 77, List.of()));
    }

    @Test
    void commitsTheFirstResultAndAcknowledgesEveryCopy() throws Exception {
        ZMQ.Socket worker = join.connect(context, Duration.ofSeconds(1));
        assertThat(ask(worker, new Message.Hello())).isEqualTo(WELCOME);
        assertThat(ask(worker, HEARTBEAT)).isEqualTo(new Message.Job(RUN));
        assertThat(ask(worker, result(8))).isEqualTo(new Message.Ack(1));
        assertThat(ask(worker, result(9))).isEqualTo(new Message.Ack(1));
        assertThat(committed).extracting(RunResult::wind).containsExactly(8.0);
        assertThat(dispatcher.hasFinishedUpTo(1)).isTrue();
    }

    @Test
    void aResultThatCouldNotBeStoredIsNotAcknowledged() throws Exception {
        ZMQ.Socket worker = join.connect(context, Duration.ofSeconds(1));
        diskIsFull = true;
        assertThatThrownBy(() -> ask(worker, result(8))).hasMessage("full");
        worker.setReceiveTimeOut(300);
        assertThat(worker.recv()).isNull();
        assertThat(dispatcher.hasFinishedUpTo(1)).isFalse();
    }

    @Test
    void refusesAnotherVersionAndAnImpossibleResult() throws Exception {
        ZMQ.Socket worker = join.connect(context, Duration.ofSeconds(1));
        worker.sendMore("asis/0");
        worker.send("{\"type\": \"hello\"}");
        assertThat(next(worker, 3000)).asString().contains("Refused", "asis/1");
        assertThat(ask(worker, result(-1))).isEqualTo(new Message.Refused("run 1 is odd"));
        assertThat(committed).isEmpty();
    }

    @Test
    void aClientWithAnotherKeyGetsNoJobAndStoresNothing() throws Exception {
        ZMQ.Curve.KeyPair other = ZMQ.Curve.generateKeyPair();
        ZMQ.Socket stranger = new JoinFile(
                        Wire.VERSION, join.endpoint(), join.controllerKey(), other.publicKey, other.secretKey, false)
                .connect(context, Duration.ofSeconds(1));
        Wire.send(stranger, HEARTBEAT);
        Wire.send(stranger, result(8));
        assertThat(next(stranger, 100)).isNull();
        assertThat(ask(join.connect(context, Duration.ofSeconds(1)), HEARTBEAT)).isEqualTo(new Message.Job(RUN));
        assertThat(committed).isEmpty();
    }

    @Test
    void aMachineErrorIsRetriedWithTheSameSeedUntilTheThird() throws Exception {
        ZMQ.Socket worker = join.connect(context, Duration.ofSeconds(1));
        Message error = new Message.RunError(1, "no scratch disk");
        assertThat(List.of(ask(worker, HEARTBEAT), ask(worker, error), ask(worker, error)))
                .containsOnly(new Message.Job(RUN));
        assertThatThrownBy(() -> ask(worker, error))
                .isInstanceOf(DispatchException.class)
                .hasMessageContaining("no scratch disk");
    }

    @Test
    void onlyItsOwnerCanReadTheJoinFile() throws IOException {
        assumeTrue(
                temp.getFileSystem().supportedFileAttributeViews().contains("posix"),
                "this system has no POSIX permissions");
        assertThat(Files.getPosixFilePermissions(temp.resolve("join.json")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
}
