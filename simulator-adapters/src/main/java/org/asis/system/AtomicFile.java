package org.asis.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.asis.input.InputException;

/** Replaces a file in one step, so that a reader, or a crash, finds the old one or the whole new one. */
public final class AtomicFile {
    /** Writes the content to a draft beside the file. */
    public interface Content {
        void writeTo(Path draft) throws IOException;
    }

    private interface Draft {
        Path create() throws IOException;
    }

    private AtomicFile() {}

    /** For a file with the usual permissions. The draft has one name, so that crashes do not pile drafts up. */
    public static void write(Path file, Content content) throws IOException {
        replace(file, () -> file.resolveSibling("." + file.getFileName() + ".tmp"), content);
    }

    /** For a file that only its owner may read. Several processes may write it at once. */
    public static void writePrivate(Path file, Content content) throws IOException {
        replace(file, () -> Files.createTempFile(file.toAbsolutePath().getParent(), ".", ".tmp"), content);
    }

    /** A failure names the file, and has the system's own as its cause. */
    private static void replace(Path file, Draft source, Content content) throws IOException {
        try {
            Path draft = source.create();
            try {
                content.writeTo(draft);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new IOException(file + " could not be written (" + InputException.reason(e) + ")", e);
        }
    }
}
