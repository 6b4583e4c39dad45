package org.asis.dispatch;

import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.asis.input.InputException;
import org.asis.protocol.JoinFile;
import org.asis.protocol.Message;
import org.asis.protocol.Wire;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** The ROUTER socket that workers connect to, under CURVE with fresh keys. It belongs to one thread. */
final class WorkerSocket implements AutoCloseable {
    private static final int LINGER_MILLIS = 500;
    private static final int MAX_MESSAGES_AT_ONCE = 10_000;
    private static final int ZAP_REQUEST_ID = 1;
    private static final int ZAP_CLIENT_KEY = 6;

    /** A message's frames, and the address of the worker that sent it. */
    record Incoming(String worker, List<byte[]> frames) {}

    private final ZContext context = Wire.context();
    private final ZMQ.Socket gate = context.createSocket(SocketType.REP);
    private final ZMQ.Socket router = Wire.socket(context, SocketType.ROUTER, Wire.HANDSHAKE);
    private final ZMQ.Poller poller;
    private final JoinFile join;

    WorkerSocket(Endpoint endpoint) {
        // Without a ZAP handler, a CURVE server admits any client that knows its public key.
        gate.bind("inproc://zeromq.zap.01");
        ZMQ.Curve.KeyPair controller = ZMQ.Curve.generateKeyPair();
        ZMQ.Curve.KeyPair worker = ZMQ.Curve.generateKeyPair();
        router.setZAPDomain("asis");
        router.setCurveServer(true);
        router.setCurveSecretKey(ZMQ.Curve.z85Decode(controller.secretKey));
        router.setRouterMandatory(true);
        try {
            router.bind(endpoint.toString());
        } catch (ZMQException e) {
            context.close();
            throw new InputException(
                    "--listen " + endpoint,
                    "the port is in use or not allowed",
                    "choose another port, or * for any free one");
        }
        join = new JoinFile(
                Wire.VERSION,
                router.getLastEndpoint(),
                controller.publicKey,
                worker.publicKey,
                worker.secretKey,
                false);
        poller = context.createPoller(2);
        poller.register(gate, ZMQ.Poller.POLLIN);
        poller.register(router, ZMQ.Poller.POLLIN);
    }

    JoinFile join() {
        return join;
    }

    /** Waits for messages or the time-out, and returns those that came. */
    List<Incoming> receive(Duration timeout) {
        poller.poll(timeout.toMillis());
        for (List<byte[]> request = Wire.receive(gate); !request.isEmpty(); request = Wire.receive(gate)) {
            admitOrRefuse(request);
        }
        List<Incoming> messages = new ArrayList<>();
        while (messages.size() < MAX_MESSAGES_AT_ONCE) {
            List<byte[]> frames = Wire.receive(router);
            if (frames.isEmpty()) {
                break;
            }
            messages.add(new Incoming(HexFormat.of().formatHex(frames.get(0)), frames.subList(1, frames.size())));
        }
        return messages;
    }

    /** Answers a request of ZAP, the ZeroMQ Authentication Protocol (RFC 27). */
    private void admitOrRefuse(List<byte[]> request) {
        boolean known = request.size() > ZAP_CLIENT_KEY
                && MessageDigest.isEqual(request.get(ZAP_CLIENT_KEY), ZMQ.Curve.z85Decode(join.workerPublicKey()));
        gate.sendMore("1.0");
        gate.sendMore(request.get(ZAP_REQUEST_ID));
        gate.sendMore(known ? "200" : "400");
        gate.sendMore(known ? "OK" : "unknown key");
        gate.sendMore("");
        gate.send("");
    }

    /** Queues a message, and returns false if the worker's connection has closed. */
    boolean send(String worker, Message message) {
        try {
            if (!router.send(HexFormat.of().parseHex(worker), ZMQ.SNDMORE | ZMQ.DONTWAIT)) {
                return false;
            }
            Wire.send(router, message);
            return true;
        } catch (ZMQException e) {
            if (e.getErrorCode() == ZMQ.Error.EHOSTUNREACH.getCode()) {
                return false;
            }
            throw e;
        }
    }

    @Override
    public void close() {
        poller.close();
        // Long enough for the goodbyes to leave.
        context.setLinger(LINGER_MILLIS);
        context.close();
    }
}
