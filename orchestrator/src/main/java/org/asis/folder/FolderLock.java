package org.asis.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.asis.input.InputException;
import org.asis.store.NodeClaim;
import org.jspecify.annotations.Nullable;

/** Keeps a second controller out of an output folder. The system frees it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
    private static final String FILE_NAME = "controller.lock";

    /** {@link #isHeld} takes the lock for an instant. */
    private static final int ATTEMPTS = 10;

    private static final long PAUSE_NANOS = Duration.ofMillis(50).toNanos();

    /**
     * The lock files that this process holds. It must not open them again: on Unix, closing any descriptor of a file frees
     * the process's locks on it.
     */
    private static final Set<Path> OWN = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Takes the lock of an existing folder, or throws {@link InputException}. */
    public static FolderLock acquire(Path folder) {
        try {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                FolderLock lock = tryAcquire(fileOf(folder));
                if (lock != null) {
                    return lock;
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(),
                    "the folder cannot be locked (" + InputException.reason(e) + ")",
                    "choose an --out that you can write to, on a file system that has locks");
        }
        throw new InputException(
                folder.toString(),
                "another controller is already running a campaign in this folder"
                        + NodeClaim.livingElsewhere(folder)
                                .map(node -> ", on " + node)
                                .orElse(""),
                "wait for it to end or stop it, or choose another --out");
    }

    private static synchronized @Nullable FolderLock tryAcquire(Path file) throws IOException {
        if (OWN.contains(file)) {
            return null;
        }
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            return channel.tryLock() != null && OWN.add(file) ? new FolderLock(file, channel) : null;
        } finally {
            if (!OWN.contains(file)) {
                channel.close();
            }
        }
    }

    /** Whether a controller has the folder open, in this process or another. */
    public static synchronized boolean isHeld(Path folder) {
        try {
            Path file = fileOf(folder);
            if (OWN.contains(file)) {
                return true;
            }
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
                return channel.tryLock(0, Long.MAX_VALUE, true) == null;
            }
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            throw InputException.unreadable(folder.resolve(FILE_NAME), e);
        }
    }

    private static Path fileOf(Path folder) throws IOException {
        return folder.toRealPath().resolve(FILE_NAME);
    }

    @Override
    public void close() throws IOException {
        synchronized (FolderLock.class) {
            if (channel.isOpen()) {
                OWN.remove(file);
                channel.close();
            }
        }
    }
}
