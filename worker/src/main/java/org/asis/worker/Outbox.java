package org.asis.worker;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The results that the controller has not acknowledged. */
final class Outbox {
    private static final long RESEND_NANOS = Duration.ofSeconds(5).toNanos();

    @SuppressWarnings("ArrayRecordComponent")
    private record Letter(byte[] encoded, long sentAt) {}

    private final Map<Integer, Letter> letters = new LinkedHashMap<>();
    private int delivered;

    void add(int id, byte[] encoded) {
        letters.put(id, new Letter(encoded, System.nanoTime()));
    }

    void acknowledge(int id) {
        delivered += letters.remove(id) == null ? 0 : 1;
    }

    /** Sends again what has waited long for its acknowledgement, or all. */
    void resend(ControllerLink link, boolean all) {
        long now = System.nanoTime();
        for (Map.Entry<Integer, Letter> entry : letters.entrySet()) {
            if (all || now - entry.getValue().sentAt() > RESEND_NANOS) {
                link.send(entry.getValue().encoded());
                entry.setValue(new Letter(entry.getValue().encoded(), now));
            }
        }
    }

    Set<Integer> ids() {
        return letters.keySet();
    }

    /** How many have been acknowledged. */
    int delivered() {
        return delivered;
    }
}
