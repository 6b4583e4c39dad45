package org.asis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ProcessStateTest {
    /** By setsid(2), the caller leads a new session and a new group, both with its own id, and has no terminal. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aProgramInASessionOfItsOwnLeadsIt() throws Exception {
        Process cat = new ProcessBuilder("setsid", "cat").start();
        String pid = Long.toString(cat.pid());
        try {
            await().untilAsserted(() ->
                    assertThat(ProcessState.of(pid)).contains(new ProcessState(false, cat.pid(), cat.pid(), -1)));
        } finally {
            cat.destroy();
            cat.waitFor();
        }
        assertThat(ProcessState.of(pid)).isEmpty();
    }
}
