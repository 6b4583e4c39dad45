package org.asis.system;

import java.util.concurrent.ThreadFactory;

/** Makes threads that do not keep Java from exiting. */
public final class Daemons {
    private Daemons() {}

    /** The threads are not started. */
    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
