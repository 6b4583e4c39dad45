package org.asis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.asis.input.InputException;
import org.asis.report.page.Page;
import org.asis.report.page.PageFiles;
import picocli.CommandLine.Option;

/** The report that a command ends with. */
final class ReportOption {
    @Option(
            names = "--no-report",
            description = "Writes no report.html and no plots, and removes those of an earlier result.")
    private boolean noReport;

    /** Makes the page. */
    interface Source {
        Page make() throws IOException;
    }

    /** Replaces a folder's report. The results are written by then, so a fault here is only a warning, and the command goes on to print them. */
    void write(Terminal terminal, Path folder, Source source) {
        try {
            PageFiles.remove(folder);
            if (!noReport) {
                terminal.progress("Writing " + folder.resolve(PageFiles.FILE_NAME));
                PageFiles.write(folder, source.make());
            }
        } catch (IOException | RuntimeException | OutOfMemoryError fault) {
            String reason = fault instanceof IOException || fault instanceof InputException
                    ? fault.getMessage()
                    : fault.toString();
            terminal.warnings(List.of("The results are whole, but their report could not be written: " + reason));
        }
    }
}
