package org.asis.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Counts the processes that Linux has killed for lack of memory in this process's control group, such as a Slurm job's. */
public final class MemoryKills {
    private static final String COUNT = "oom_kill ";

    private MemoryKills() {}

    /** It is 0 where the system does not tell. */
    public static long count() {
        return count(Path.of("/"));
    }

    /** A line of /proc/self/cgroup has an id, the controllers, which version 2 leaves empty, and the group's path. */
    static long count(Path root) {
        return linesOf(root.resolve("proc/self/cgroup")).stream()
                .map(line -> line.split(":", 3))
                .filter(group -> group.length == 3 && group[1].matches("|memory"))
                .map(group -> Path.of(
                        root.toString(),
                        "sys/fs/cgroup",
                        group[1],
                        group[2],
                        group[1].isEmpty() ? "memory.events" : "memory.oom_control"))
                .flatMap(file -> linesOf(file).stream())
                .filter(line -> line.matches(COUNT + "\\d{1,18}"))
                .mapToLong(line -> Long.parseLong(line.substring(COUNT.length())))
                .sum();
    }

    private static List<String> linesOf(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException notHere) {
            return List.of();
        }
    }
}
