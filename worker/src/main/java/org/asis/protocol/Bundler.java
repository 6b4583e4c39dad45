package org.asis.protocol;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Gathers the messages for one connection into few frames, since each frame costs far more than a short run. */
public final class Bundler {
    private static final int FULL_BYTES = 1 << 16;
    private static final byte[] OPENING = "{\"type\":\"bundle\",\"messages\":[".getBytes(StandardCharsets.UTF_8);

    private final List<byte[]> bodies = new ArrayList<>();

    public void add(byte[] body) {
        bodies.add(body);
    }

    /** Takes what has gathered as the bodies of messages, in order. */
    public List<byte[]> take() {
        List<byte[]> taken = new ArrayList<>();
        int from = 0;
        while (from < bodies.size()) {
            int to = from + 1;
            int size = bodies.get(from).length;
            while (to < bodies.size() && size + bodies.get(to).length <= FULL_BYTES) {
                size += bodies.get(to++).length;
            }
            taken.add(to == from + 1 ? bodies.get(from) : join(bodies.subList(from, to), size));
            from = to;
        }
        bodies.clear();
        return taken;
    }

    private static byte[] join(List<byte[]> parts, int size) {
        ByteBuffer bundle =
                ByteBuffer.allocate(OPENING.length + size + parts.size() + 1).put(OPENING);
        parts.forEach(part -> bundle.put(part).put((byte) ','));
        return bundle.put(bundle.position() - 1, (byte) ']').put((byte) '}').array();
    }
}
