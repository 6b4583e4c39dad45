package org.asis.system;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;

/** This machine. */
public final class Host {
    private Host() {}

    /** Linux tells it without the name service, which can stall for seconds. */
    public static String name() {
        try {
            return nameOnLinux();
        } catch (IOException notLinux) {
            return lookUp();
        }
    }

    private static String nameOnLinux() throws IOException {
        return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    }

    private static String lookUp() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            return "localhost";
        }
    }

    /** Names the scope within which a process's id holds. Containers may share a host name, but not that. */
    public static String processScope() {
        try {
            return nameOnLinux() + "\n" + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
        } catch (IOException notLinux) {
            return System.getenv().getOrDefault("COMPUTERNAME", "");
        }
    }
}
