package org.asis.protocol;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asis.input.InputException;
import org.asis.input.TextFiles;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;

/**
 * What a worker needs to reach its controller. It holds a secret, so only its owner may read it.
 *
 * @param protocol the protocol's version
 * @param endpoint the controller's ZeroMQ endpoint
 * @param controllerKey the controller's public CURVE key, in Z85
 * @param workerPublicKey the one public key that the controller admits
 * @param workerSecretKey its secret half
 * @param ended whether that controller has ended
 */
public record JoinFile(
        String protocol,
        String endpoint,
        String controllerKey,
        String workerPublicKey,
        String workerSecretKey,
        boolean ended) {
    private static final String FIX =
            "pass the join.json that 'asis run' writes into its output folder once it has started";
    private static final Pattern KEY = Pattern.compile("[0-9a-zA-Z.\\-:+=^!/*?&<>()\\[\\]{}@%$#]{40}");

    /** Reads a join file, or throws {@link InputException}. */
    public static JoinFile read(Path file) {
        if (!Files.exists(file)) {
            throw new InputException(file.toString(), "no such file", FIX);
        }
        JoinFile join;
        try {
            join = Wire.JSON.readValue(TextFiles.head(file, 1 << 16), JoinFile.class);
        } catch (IOException e) {
            join = null;
        }
        if (join == null
                || !Stream.of(join.controllerKey, join.workerPublicKey, join.workerSecretKey)
                        .allMatch(KEY.asMatchPredicate())) {
            throw new InputException(file.toString(), "this is not a join file", FIX);
        }
        if (!join.protocol.equals(Wire.VERSION)) {
            throw new InputException(
                    file + ", key protocol",
                    "the controller speaks " + join.protocol + " and this worker speaks " + Wire.VERSION,
                    "use one version of asis for controller and workers");
        }
        return join;
    }

    /** Replaces {@code file} in one step. */
    public void write(Path file) throws IOException {
        // A temporary file is created readable by its owner alone.
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".join", ".tmp");
        Files.write(draft, Wire.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(this));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    public JoinFile asEnded() {
        return new JoinFile(protocol, endpoint, controllerKey, workerPublicKey, workerSecretKey, true);
    }

    /** Makes a DEALER socket that connects to this controller and trusts no other. */
    public ZMQ.Socket connect(ZContext context, Duration handshake) {
        ZMQ.Socket socket = Wire.socket(context, SocketType.DEALER, handshake);
        socket.setCurveServerKey(ZMQ.Curve.z85Decode(controllerKey));
        socket.setCurvePublicKey(ZMQ.Curve.z85Decode(workerPublicKey));
        socket.setCurveSecretKey(ZMQ.Curve.z85Decode(workerSecretKey));
        socket.connect(endpoint);
        return socket;
    }

    /** Leaves the secret out. */
    @Override
    public String toString() {
        return endpoint;
    }
}
