package org.asis.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.asis.protocol.Message;
import org.asis.simulator.RunRequest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LeasesTest {
    private final Leases leases = new Leases(Duration.ofNanos(100));

    @BeforeEach
    void addRuns() {
        IntStream.rangeClosed(1, 3).forEach(id -> leases.add(new RunRequest(id, 0, id, id, 1, Map.of())));
    }

    private void heartbeat(String worker, int slots, long now, Integer... holding) {
        leases.renew(worker, new Message.Heartbeat(worker, slots, List.of(holding)), now);
    }

    private List<String> grants(long now) {
        return leases.grant(now).stream()
                .map(grant -> grant.worker() + grant.run().id())
                .toList();
    }

    @Test
    void aWorkerGetsTheOldestRunsUpToItsSlots() {
        heartbeat("a", 2, 0);
        assertThat(grants(0)).containsExactly("a1", "a2");
        leases.finish(2);
        assertThat(grants(0)).containsExactly("a3");
        assertThat(leases.allFinishedUpTo(2)).isFalse();
        leases.finish(1);
        assertThat(leases.allFinishedUpTo(2)).isTrue();
    }

    @Test
    void aRunThatNoHeartbeatListsIsLeasedAgain() {
        heartbeat("a", 2, 0);
        grants(0);
        heartbeat("a", 2, 90, 1);
        assertThat(leases.expire(150)).isEmpty();
        assertThat(grants(150)).containsExactly("a2");
    }

    @Test
    void aSilentWorkersRunsGoToAnother() {
        heartbeat("a", 1, 0);
        grants(0);
        heartbeat("b", 1, 140);
        assertThat(leases.expire(150)).containsExactly("a");
        leases.drop("a");
        assertThat(grants(150)).containsExactly("b1");
    }

    @Test
    void aRunThatAWorkerStillHoldsFromAnEarlierControllerIsNotStartedTwice() {
        heartbeat("a", 1, 0, 2);
        heartbeat("b", 5, 0);
        assertThat(grants(0)).containsExactly("b1", "b3");
    }
}
