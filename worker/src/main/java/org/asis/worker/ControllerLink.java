package org.asis.worker;

import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.asis.input.InputException;
import org.asis.protocol.JoinFile;
import org.asis.protocol.Message;
import org.asis.protocol.ProtocolException;
import org.asis.protocol.Wire;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** The worker's connection, which follows the join file to a controller that has been started again. */
final class ControllerLink implements AutoCloseable {
    private final ZContext context = Wire.context();
    private final Path joinPath;
    private final Pipe.SourceChannel bell;
    private final Duration handshake;
    private JoinFile join;
    private ZMQ.Socket socket;
    private ZMQ.Poller poller;
    private long heardAt = System.nanoTime();

    ControllerLink(Path joinPath, Pipe.SourceChannel bell, Duration handshake) {
        this.handshake = handshake;
        this.joinPath = joinPath;
        this.bell = bell;
        this.join = JoinFile.read(joinPath);
        this.socket = connect();
        this.poller = poller();
    }

    private ZMQ.Socket connect() {
        try {
            return join.connect(context, handshake);
        } catch (ZMQException | IllegalArgumentException e) {
            context.close();
            throw new InputException(
                    joinPath + ", key endpoint",
                    "'" + join.endpoint() + "' is not an endpoint",
                    "use the join file as the controller wrote it");
        }
    }

    private ZMQ.Poller poller() {
        ZMQ.Poller both = context.createPoller(2);
        both.register(socket, ZMQ.Poller.POLLIN);
        both.register(bell, ZMQ.Poller.POLLIN);
        return both;
    }

    void send(Message message) {
        Wire.send(socket, message);
    }

    /** Waits for messages, the bell or the time-out, and returns the messages that came. */
    List<Message> receive(Duration timeout) {
        poller.poll(timeout.toMillis());
        List<Message> messages = new ArrayList<>();
        for (List<byte[]> frames = Wire.receive(socket); !frames.isEmpty(); frames = Wire.receive(socket)) {
            try {
                messages.add(Wire.decode(frames));
            } catch (ProtocolException e) {
                throw new WorkerException("Cannot work for the controller at " + join + ": " + e.reason() + ".");
            }
            heardAt = System.nanoTime();
        }
        return messages;
    }

    /** The time since the controller last spoke. */
    Duration silence() {
        return Duration.ofNanos(System.nanoTime() - heardAt);
    }

    boolean hasEnded() {
        return join.ended();
    }

    String endpoint() {
        return join.endpoint();
    }

    /** Reads the join file again, and returns whether it named a new controller, which is then connected. */
    boolean followJoinFile() {
        JoinFile previous = join;
        if (Files.exists(joinPath)) {
            join = JoinFile.read(joinPath);
        }
        if (join.controllerKey().equals(previous.controllerKey())) {
            return false;
        }
        poller.close();
        socket.close();
        socket = connect();
        poller = poller();
        heardAt = System.nanoTime();
        return true;
    }

    @Override
    public void close() {
        poller.close();
        context.close();
    }
}
