package org.asis.scenarios;

import java.io.IOException;
import java.util.List;

/** Two network namespaces of a test's own, and a cable between them that can be cut. */
final class Network implements AutoCloseable {
    /** From the range that RFC 2544 sets aside for tests. */
    static final String NEAR_ADDRESS = "198.18.0.1";

    private final Processes processes;
    private final String near = "asis-near-" + ProcessHandle.current().pid();
    private final String far = "asis-far-" + ProcessHandle.current().pid();

    Network(Processes processes) throws IOException, InterruptedException {
        this.processes = processes;
        Processes.need(processes.works("ip", "netns", "add", near), "the right to make network namespaces with ip");
        processes.output("ip", "netns", "add", far);
        processes.output(
                "ip", "-n", near, "link", "add", "cable", "type", "veth", "peer", "name", "cable", "netns", far);
        processes.output("ip", "-n", near, "address", "add", NEAR_ADDRESS + "/30", "dev", "cable");
        processes.output("ip", "-n", far, "address", "add", "198.18.0.2/30", "dev", "cable");
        processes.output("ip", "-n", near, "link", "set", "lo", "up");
        processes.output("ip", "-n", near, "link", "set", "cable", "up");
        connect(true);
    }

    /** The start of a command line that runs the rest on one side. */
    List<String> side(boolean isFar) {
        return List.of("ip", "netns", "exec", isFar ? far : near);
    }

    void connect(boolean connected) throws IOException, InterruptedException {
        processes.output("ip", "-n", far, "link", "set", "cable", connected ? "up" : "down");
    }

    @Override
    public void close() throws IOException, InterruptedException {
        processes.output("ip", "netns", "delete", near);
        processes.output("ip", "netns", "delete", far);
    }
}
