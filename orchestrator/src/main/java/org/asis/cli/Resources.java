package org.asis.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the texts that the jar holds beside these classes. */
final class Resources {
    private Resources() {}

    /** With Unix line ends, even from a checkout on Windows. */
    static String text(String name) {
        try (InputStream bytes = Objects.requireNonNull(Resources.class.getResourceAsStream(name))) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
