package org.asis.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.asis.finding.Log;
import org.asis.output.text.ResultText;
import org.asis.result.CampaignResult;
import picocli.CommandLine;

/** Where a command speaks: results to standard output, and progress and warnings to standard error. */
record Terminal(CommandLine command) implements Log {

    /** Whether standard error is a terminal, and so has a person before it. */
    boolean isInteractive() {
        return main().screen().isInteractive();
    }

    void result(String text) {
        hideBar();
        command.getOut().print(Screen.printable(text));
        command.getOut().flush();
    }

    /** Standard output, for a CSV table. */
    Writer table() {
        return new FilterWriter(command.getOut()) {
            @Override
            public void write(char[] text, int from, int length) throws IOException {
                out.write(Screen.printable(new String(text, from, length)));
            }
        };
    }

    /** A result that is cut short, as by a full disk, must not pass for a whole one. */
    void requireWritten() throws IOException {
        if (command.getOut().checkError()) {
            throw new IOException("standard output could not be written, so the result is not whole");
        }
    }

    /** A line that is always shown. */
    void log(String line) {
        main().screen().line(line);
    }

    /** A line that --quiet hides. */
    void progress(String line) {
        if (!main().isQuiet()) {
            log(line);
        }
    }

    @Override
    public void add(Kind kind, String line) {
        switch (kind) {
            case ROUTINE -> progress(line);
            case EVENT -> log(line);
            case NOTE, WARNING, ERROR -> main().screen().labelled(kind, line);
        }
    }

    /** Starts to count {@code total} steps, such as "repeats". */
    Bar bar(long total, String unit) {
        return new Bar(this, total, unit);
    }

    boolean showsBars() {
        return isInteractive() && !main().isQuiet();
    }

    void show(Gauge gauge) {
        if (showsBars()) {
            main().screen().show(gauge);
        }
    }

    void hideBar() {
        main().screen().hide();
    }

    void error(String message) {
        add(Kind.ERROR, message);
    }

    /** Ends a command that made a result: its caveats, where its files are, and last the table. */
    void conclude(CampaignResult result, Path folder) {
        findings(result.findings());
        progress("Results are in " + folder + "\n");
        result(ResultText.summary(result));
    }

    Interruption interruption() {
        return main().interruption();
    }

    private Main main() {
        return (Main) command.getCommandSpec().root().userObject();
    }
}
