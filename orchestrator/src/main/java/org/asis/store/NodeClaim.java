package org.asis.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.asis.input.InputException;
import org.asis.system.Daemons;
import org.asis.system.Host;

/**
 * Says which node may open a folder's store. SQLite's log works on one host only, and a cluster's locks may be local to a node, so this
 * needs none: it is a file with the node's name, which the controller touches while it lives.
 */
public final class NodeClaim implements AutoCloseable {
    /** After so long without a touch, the node counts as dead. NFS may show a change a minute late. */
    public static final Duration SILENCE = Duration.ofSeconds(90);

    private static final String FILE_NAME = "controller.node";
    private static final long BEAT_SECONDS = 3;
    private static final int LOOKS = 90;

    /** The file at one time. */
    private record Seen(String text, FileTime touched) {
        String node() {
            return text.lines().findFirst().orElse("another node");
        }

        /** A claim that was never written whole, as on a full disk, is of a controller that did not get as far as the store. */
        boolean isOther() {
            return text.endsWith("\n") && !node().equals(Host.name());
        }
    }

    private final Path folder;
    private final String text = Host.name() + "\n" + UUID.randomUUID() + "\n";
    private final ScheduledExecutorService beat =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("asis-claim"));

    @SuppressWarnings("FutureReturnValueIgnored") // A touch throws nothing.
    private NodeClaim(Path folder) throws IOException {
        this.folder = folder;
        Files.writeString(
                folder.resolve(FILE_NAME),
                text,
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.WRITE,
                StandardOpenOption.SYNC);
        beat.scheduleWithFixedDelay(this::touch, BEAT_SECONDS, BEAT_SECONDS, TimeUnit.SECONDS);
    }

    /** Claims a folder whose lock the caller holds. Another node's claim is watched for the time of {@code silence}, so no two clocks need agree. */
    public static NodeClaim take(Path folder, Duration silence, Consumer<String> notes)
            throws IOException, InterruptedException {
        Optional<Seen> earlier = look(folder);
        boolean takesOver = earlier.filter(Seen::isOther).isPresent();
        if (takesOver) {
            notes.accept("This campaign last ran on " + earlier.orElseThrow().node()
                    + ". It is taken over if that node stays silent for " + silence.toSeconds() + " s.");
            for (int i = 0; i < LOOKS && look(folder).equals(earlier); i++) {
                Thread.sleep(silence.toMillis() / LOOKS);
            }
            if (look(folder).filter(now -> !now.equals(earlier.orElseThrow())).isPresent()) {
                throw inUse(folder);
            }
        }
        if (earlier.isPresent()) {
            Files.deleteIfExists(folder.resolve(FILE_NAME));
        }
        try {
            NodeClaim claim = new NodeClaim(folder);
            // Of two nodes that take over at once, the earlier must see that before it opens the store.
            Thread.sleep(
                    earlier.filter(seen -> !seen.node().equals(Host.name())).isPresent()
                            ? 2 * silence.toMillis() / LOOKS
                            : 0);
            return claim;
        } catch (FileAlreadyExistsException e) {
            throw inUse(folder);
        }
    }

    private static InputException inUse(Path folder) {
        return new InputException(
                folder.toString(),
                "another controller is already running a campaign in this folder, on "
                        + look(folder).map(Seen::node).orElse("another node"),
                "wait for it to end or stop it there, or choose another --out");
    }

    /** Opening the file first makes NFS fetch its time anew. */
    private static Optional<Seen> look(Path folder) {
        Path file = folder.resolve(FILE_NAME);
        try {
            return Optional.of(new Seen(Files.readString(file), Files.getLastModifiedTime(file)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** The other node on which the folder's controller seems to be alive. It goes by this node's clock, so nothing is taken over on its word. */
    public static Optional<String> livingElsewhere(Path folder) {
        return look(folder)
                .filter(seen ->
                        seen.isOther() && seen.touched.toInstant().plus(SILENCE).isAfter(Instant.now()))
                .map(Seen::node);
    }

    /** Refuses a folder that another node has claimed, even a silent one: its controller may only be suspended. */
    static void requireNoOther(Path folder) {
        look(folder).filter(Seen::isOther).ifPresent(seen -> {
            throw new InputException(
                    folder.toString(),
                    "the campaign is open on " + seen.node() + ", and opening its store from here could damage it",
                    "use this command on " + seen.node()
                            + ". If that node has died, 'asis run' takes the campaign over. In a copy of the folder, delete "
                            + FILE_NAME);
        });
    }

    private boolean isHeld() {
        return look(folder).map(Seen::text).equals(Optional.of(text));
    }

    /** Stops a controller that wakes up after its campaign was taken over. */
    public void requireHeld() {
        if (!isHeld()) {
            throw new InputException(
                    folder.toString(),
                    "another node has taken this campaign over, or " + FILE_NAME + " was deleted",
                    "see with 'asis status' whether it is running, and otherwise run the same command again");
        }
    }

    private void touch() {
        try {
            Files.setLastModifiedTime(folder.resolve(FILE_NAME), FileTime.from(Instant.now()));
        } catch (IOException expected) {
            // The file system may come back. The store checks the claim before it is used.
        }
    }

    @Override
    public void close() throws IOException {
        beat.shutdownNow();
        if (isHeld()) {
            Files.delete(folder.resolve(FILE_NAME));
        }
    }
}
