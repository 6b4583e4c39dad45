package org.asis.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What Linux tells of this machine. Another system tells nothing. */
public final class Linux {
    private Linux() {}

    /** The machine's name, without the name service, which can stall for seconds. */
    public static Optional<String> hostName() {
        try {
            return Optional.of(
                    Files.readString(Path.of("/proc/sys/kernel/hostname")).strip());
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }

    /** Within what a process's id holds. Containers may share a name, but not that. */
    public static Optional<String> processNamespace() {
        try {
            return Optional.of(
                    Files.readSymbolicLink(Path.of("/proc/self/ns/pid")).toString());
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }
}
