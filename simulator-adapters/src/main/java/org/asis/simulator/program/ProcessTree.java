package org.asis.simulator.program;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.asis.system.Folders;
import org.asis.system.ProcessState;

/**
 * A program and all that it started.
 *
 * @param root the program, which on Linux leads a session of its own
 */
record ProcessTree(Process root) {

    private static final int ROUNDS = 20;

    /** Kills whatever still runs, in rounds, since a process may start another as it is killed. */
    void kill() {
        for (int round = 0; round < ROUNDS; round++) {
            Stream<ProcessHandle> family =
                    root.isAlive() ? Stream.concat(Stream.of(root.toHandle()), root.descendants()) : Stream.empty();
            List<ProcessHandle> living = Stream.concat(family, sessionMembers()).toList();
            if (living.isEmpty()) {
                return;
            }
            living.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(round + 1));
        }
    }

    /** A process whose parent has ended is nobody's descendant, but it stays in the session. */
    private Stream<ProcessHandle> sessionMembers() {
        return Folders.list(ProcessState.ALL).stream()
                .map(folder -> folder.getFileName().toString())
                .filter(name -> Character.isDigit(name.charAt(0)) && livesInSession(name))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream());
    }

    private boolean livesInSession(String pid) {
        return ProcessState.of(pid)
                .filter(process -> process.session() == root.pid() && !process.zombie())
                .isPresent();
    }
}
