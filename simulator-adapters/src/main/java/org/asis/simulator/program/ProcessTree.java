package org.asis.simulator.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A program and all that it started.
 *
 * @param root the program, which on Linux leads a session of its own
 */
record ProcessTree(Process root) {
    private static final Path PROCESSES = Path.of("/proc");
    private static final int ROUNDS = 20;
    private static final int STATE_FIELD = 0;
    private static final int SESSION_FIELD = 3;

    /** Kills whatever still runs, in rounds, since a process may start another as it is killed. */
    void kill() {
        for (int round = 0; round < ROUNDS; round++) {
            List<ProcessHandle> living = Stream.concat(
                            root.isAlive()
                                    ? Stream.concat(Stream.of(root.toHandle()), root.descendants())
                                    : Stream.empty(),
                            sessionMembers())
                    .toList();
            if (living.isEmpty()) {
                return;
            }
            living.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(round + 1));
        }
    }

    /** A process whose parent has ended is nobody's descendant, but it stays in the session. */
    private Stream<ProcessHandle> sessionMembers() {
        return Folders.list(PROCESSES).stream()
                .filter(folder ->
                        Character.isDigit(folder.getFileName().toString().charAt(0)) && livesInSession(folder))
                .flatMap(folder ->
                        ProcessHandle.of(Long.parseLong(folder.getFileName().toString())).stream());
    }

    private boolean livesInSession(Path process) {
        try {
            String stat = Files.readString(process.resolve("stat"), StandardCharsets.ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", SESSION_FIELD + 2);
            return fields.length > SESSION_FIELD
                    && fields[SESSION_FIELD].equals(Long.toString(root.pid()))
                    && !fields[STATE_FIELD].equals("Z");
        } catch (IOException gone) {
            return false;
        }
    }
}
