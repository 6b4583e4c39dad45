package org.asis.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.asis.input.InputException;

/** Keeps a second controller out of an output folder. The system frees it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
    private static final String FILE_NAME = "controller.lock";

    /** {@link #isHeld} takes the lock for an instant. */
    private static final int ATTEMPTS = 10;

    private static final long PAUSE_NANOS = Duration.ofMillis(50).toNanos();

    private final FileChannel channel;

    private FolderLock(FileChannel channel) {
        this.channel = channel;
    }

    /** Takes the lock of an existing folder, or throws {@link InputException}. */
    public static FolderLock acquire(Path folder) {
        try {
            FileChannel channel =
                    FileChannel.open(folder.resolve(FILE_NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                if (takes(channel, false)) {
                    return new FolderLock(channel);
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            channel.close();
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(),
                    "the folder cannot be locked (" + InputException.reason(e) + ")",
                    "choose an --out that you can write to, on a file system that has locks");
        }
        throw new InputException(
                folder.toString(),
                "another controller is already running a campaign in this folder",
                "wait for it to end or stop it, or choose another --out");
    }

    /** Whether a controller has the folder open. */
    public static boolean isHeld(Path folder) {
        Path file = folder.resolve(FILE_NAME);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
            return !takes(channel, true);
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    private static boolean takes(FileChannel channel, boolean shared) throws IOException {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
