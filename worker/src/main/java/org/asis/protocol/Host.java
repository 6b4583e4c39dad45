package org.asis.protocol;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.asis.system.Linux;

/** This machine. */
public final class Host {
    private Host() {}

    public static String name() {
        return Linux.hostName().orElseGet(Host::lookUp);
    }

    private static String lookUp() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            return "localhost";
        }
    }
}
