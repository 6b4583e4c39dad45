package org.asis.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.asis.system.Daemons;

/**
 * Gives each request a thread, and bounds those that have shown no token. The server reads a request on that thread,
 * so clients that never finish theirs would otherwise take every thread. The one that has waited longest makes way.
 */
final class Lobby implements Executor, AutoCloseable {
    private static final int MOST_STRANGERS = 16;

    private final Deque<Thread> strangers = new ArrayDeque<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("asis-live"));

    @Override
    public void execute(Runnable request) {
        threads.execute(() -> {
            enter();
            try {
                request.run();
            } finally {
                leave();
            }
        });
    }

    private synchronized void enter() {
        if (strangers.size() == MOST_STRANGERS) {
            // This closes the connection that the thread is waiting on.
            strangers.remove().interrupt();
        }
        strangers.add(Thread.currentThread());
    }

    /** Lets this thread's request take its time. Returns false if it has had to make way already. */
    synchronized boolean leave() {
        return strangers.remove(Thread.currentThread());
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
