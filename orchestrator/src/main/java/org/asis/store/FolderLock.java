package org.asis.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.asis.input.InputException;

/** Keeps a second controller out of an output folder. The system frees it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
    private static final String FILE_NAME = "controller.lock";

    private final FileChannel channel;

    private FolderLock(FileChannel channel) {
        this.channel = channel;
    }

    /** Takes the lock of an existing folder, or throws {@link InputException}. */
    public static FolderLock acquire(Path folder) {
        try {
            FileChannel channel =
                    FileChannel.open(folder.resolve(FILE_NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                return new FolderLock(channel);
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

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
