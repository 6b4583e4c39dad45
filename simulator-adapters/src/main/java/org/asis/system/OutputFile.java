package org.asis.system;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;

/** Writes a result file so that a reader, or a crash, finds the old one or the whole new one. */
public final class OutputFile {
    /** Produces a file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile() {}

    public static void write(Path file, Content content) throws IOException {
        AtomicFile.write(file, draft -> {
            try (Writer out = Files.newBufferedWriter(draft)) {
                content.writeTo(out);
            }
        });
    }

    /** Writes rows of CSV and flushes them. It leaves {@code out} open. */
    public static void csv(Writer out, Consumer<CsvWriter> rows) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            rows.accept(csv);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        csv.flush();
    }

    public static void writeCsv(Path file, Consumer<CsvWriter> rows) throws IOException {
        write(file, out -> csv(out, rows));
    }
}
