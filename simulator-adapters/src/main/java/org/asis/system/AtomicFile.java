package org.asis.system;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.asis.input.InputException;

/** Replaces a file in one step, so that a reader, or a crash, finds the old one or the whole new one. */
public final class AtomicFile {
    private static final int ATTEMPTS = 20;
    private static final long PAUSE_NANOS = Duration.ofMillis(25).toNanos();

    /** Writes the content to a draft beside the file. */
    public interface Content {
        void writeTo(Path draft) throws IOException;
    }

    /** A change to the file system. */
    interface Change {
        void make() throws IOException;
    }

    private AtomicFile() {}

    /** For a file with the usual permissions. The draft has one name, so that crashes do not pile drafts up. */
    public static void write(Path file, Content content) throws IOException {
        replace(file, false, content);
    }

    /** For a file that only its owner may read. Several processes may write it at once. */
    public static void writePrivate(Path file, Content content) throws IOException {
        replace(file, true, content);
    }

    /** A failure names the file, and has the system's own as its cause. */
    private static void replace(Path file, boolean isPrivate, Content content) throws IOException {
        try {
            Path draft = isPrivate
                    ? Files.createTempFile(file.toAbsolutePath().getParent(), ".", ".tmp")
                    : file.resolveSibling("." + file.getFileName() + ".tmp");
            try {
                content.writeTo(draft);
                patiently(() -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new IOException(file + " could not be written (" + InputException.reason(e) + ")", e);
        }
    }

    /** Windows refuses to move or replace a file for as long as a reader or a virus scanner has it open. */
    static void patiently(Change change) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                change.make();
                return;
            } catch (FileSystemException e) {
                if (attempt == ATTEMPTS) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
