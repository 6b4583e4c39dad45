package org.asis.worker;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.asis.protocol.Message;
import org.asis.protocol.Wire;
import org.asis.simulator.Simulator;
import org.asis.simulator.SimulatorSpec;
import org.jspecify.annotations.Nullable;

/** Works for one campaign until it ends. One thread calls {@link #run}; any thread may call {@link #stop}. */
public final class Worker {
    private static final Duration TICK = Duration.ofMillis(100);
    // A worker started together with its controller may first see the join file that the last one left.
    private static final Duration WAIT_AFTER_END = Duration.ofSeconds(5);
    private static final long RESEND_NANOS = Duration.ofSeconds(5).toNanos();

    /**
     * How a worker is set up.
     *
     * @param joinFile the controller's join file
     * @param name what the controller calls this worker
     * @param slots how many runs it makes at once
     * @param patience how long it waits for a silent controller
     * @param handshake how long it waits for a connection before it makes a new one
     */
    public record Settings(Path joinFile, String name, int slots, Duration patience, Duration handshake) {}

    private record Unacknowledged(Message.Result result, long sentAt) {}

    private final Settings settings;
    private final Function<SimulatorSpec, Simulator> opener;
    private final Consumer<String> log;
    private final Set<Integer> running = new HashSet<>();
    private final Map<Integer, Unacknowledged> unacknowledged = new LinkedHashMap<>();
    private volatile boolean stopped;
    private @Nullable Simulator simulator;
    private Message.@Nullable Welcome joined;
    private boolean welcomed;
    private int delivered;

    /** Makes a worker that gets its simulator from {@code opener} and tells {@code log} what it does. */
    public Worker(Settings settings, Function<SimulatorSpec, Simulator> opener, Consumer<String> log) {
        this.settings = settings;
        this.opener = opener;
        this.log = log;
    }

    /** Works until the campaign ends, and returns the number of runs delivered. */
    public int run() throws IOException {
        try (Slots slots = new Slots(settings.slots());
                ControllerLink link = new ControllerLink(settings.joinFile(), slots.bell(), settings.handshake())) {
            long nextBeat = System.nanoTime();
            while (!stopped) {
                if (System.nanoTime() - nextBeat >= 0) {
                    beat(link);
                    nextBeat = System.nanoTime() + Wire.HEARTBEAT.toNanos();
                }
                for (Message message : link.receive(TICK)) {
                    handle(message, link, slots);
                }
                for (Message outcome : slots.takeOutcomes()) {
                    report(outcome, link);
                }
            }
        }
        return delivered;
    }

    /** Makes {@link #run} return soon. Runs in progress are dropped, and the controller leases them again. */
    public void stop() {
        stopped = true;
    }

    private void beat(ControllerLink link) {
        boolean silent = link.silence().compareTo(Wire.HEARTBEAT.multipliedBy(2)) > 0;
        if (silent && link.followJoinFile()) {
            welcomed = false;
        }
        if (link.hasEnded() && link.silence().compareTo(WAIT_AFTER_END) > 0) {
            stop();
        } else if (link.silence().compareTo(settings.patience()) > 0) {
            throw new WorkerException("No answer from the controller at " + link.endpoint() + " for "
                    + settings.patience().toSeconds() + " s. Start it again with 'asis run', then start this worker.");
        }
        link.send(welcomed ? heartbeat() : new Message.Hello());
        if (welcomed && !silent) {
            for (Unacknowledged waiting : List.copyOf(unacknowledged.values())) {
                if (System.nanoTime() - waiting.sentAt() > RESEND_NANOS) {
                    deliver(waiting.result(), link);
                }
            }
        }
    }

    private Message heartbeat() {
        List<Integer> holding = new ArrayList<>(running);
        holding.addAll(unacknowledged.keySet());
        return new Message.Heartbeat(settings.name(), settings.slots(), holding);
    }

    private void handle(Message message, ControllerLink link, Slots slots) {
        if (message instanceof Message.Welcome welcome && !welcomed) {
            join(welcome, link);
        } else if (message instanceof Message.Job job && simulator != null) {
            if (!unacknowledged.containsKey(job.run().id())
                    && running.add(job.run().id())) {
                slots.start(simulator, job.run());
            }
        } else if (message instanceof Message.Ack ack) {
            delivered += unacknowledged.remove(ack.id()) == null ? 0 : 1;
        } else if (message instanceof Message.Refused refused) {
            throw new WorkerException("The controller refused this worker: " + refused.reason() + ".");
        } else if (message instanceof Message.Goodbye) {
            stop();
        }
    }

    private void join(Message.Welcome welcome, ControllerLink link) {
        if (joined != null && !joined.campaign().equals(welcome.campaign())) {
            throw new WorkerException(
                    settings.joinFile() + " now belongs to another campaign. Start a new worker to serve that one.");
        }
        // A controller that was started anew may ask for other channels or time limits.
        if (!welcome.equals(joined)) {
            simulator = open(welcome);
            joined = welcome;
        }
        welcomed = true;
        log.accept("Working for the controller at " + link.endpoint() + " with " + settings.slots() + " slot(s).");
        List.copyOf(unacknowledged.values()).forEach(waiting -> deliver(waiting.result(), link));
        link.send(heartbeat());
    }

    private Simulator open(Message.Welcome welcome) {
        Simulator opened = opener.apply(welcome.simulator());
        Map<String, String> identity = opened.identity();
        welcome.identity().forEach((key, value) -> {
            if (!value.equals(identity.get(key))) {
                throw new WorkerException("This worker's " + key + " is " + identity.get(key)
                        + ", but the controller's is " + value + ". Restore it, then start the worker again.");
            }
        });
        return opened;
    }

    private void report(Message outcome, ControllerLink link) {
        if (outcome instanceof Message.Result result) {
            running.remove(result.run().id());
            deliver(result, link);
        } else if (outcome instanceof Message.RunError error) {
            running.remove(error.id());
            if (welcomed) {
                link.send(error);
            }
        }
    }

    private void deliver(Message.Result result, ControllerLink link) {
        unacknowledged.put(result.run().id(), new Unacknowledged(result, System.nanoTime()));
        // Until a new controller has named its campaign, the run's id might mean another run to it.
        if (welcomed) {
            link.send(result);
        }
    }
}
