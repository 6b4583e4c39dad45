package org.asis.system;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Counts the processes that Linux has killed for lack of memory in this process's control group, such as a Slurm job's. */
public final class MemoryKills {
    private MemoryKills() {}

    /** It is 0 where the system does not tell. */
    public static long count() {
        return count(Path.of("/"));
    }

    /** Version 1 of control groups has the first file, and version 2 the second. */
    static long count(Path root) {
        return KernelFiles.controlGroups(root, "memory").stream()
                .flatMap(group ->
                        Stream.of("memory.oom_control", "memory.events").map(group::resolve))
                .flatMapToLong(file -> KernelFiles.number(KernelFiles.lines(file), "oom_kill ").stream())
                .sum();
    }
}
