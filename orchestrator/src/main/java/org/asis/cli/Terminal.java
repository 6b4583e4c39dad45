package org.asis.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.asis.campaign.CampaignResult;
import org.asis.report.ResultText;
import picocli.CommandLine;

/** Where a command speaks: results to standard output, and progress and warnings to standard error. */
record Terminal(CommandLine command) {

    void result(String text) {
        command.getOut().print(printable(text));
        command.getOut().flush();
    }

    /** Standard output, for a CSV table. */
    Writer table() {
        return new FilterWriter(command.getOut()) {
            @Override
            public void write(char[] text, int from, int length) throws IOException {
                out.write(printable(new String(text, from, length)));
            }
        };
    }

    /** A table that is cut short, as by a full disk, must not pass for a whole one. */
    void requireWritten() throws IOException {
        if (command.getOut().checkError()) {
            throw new IOException("standard output could not be written, so the table is not whole");
        }
    }

    void log(String line) {
        command.getErr().println(printable(line));
    }

    void error(String message) {
        log("error: " + message);
    }

    void warnings(List<String> warnings) {
        warnings.forEach(warning -> log("warning: " + warning));
    }

    /** Ends a command that made a result: its caveats, where its files are, and last the table. */
    void conclude(CampaignResult result, Path folder) {
        result.notes().forEach(note -> log("note: " + note));
        warnings(result.warnings());
        log("Results are in " + folder + "\n");
        result(ResultText.summary(result));
    }

    /** Names come from users' files, and must not steer the terminal. */
    private static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] != '\n' && Character.isISOControl(chars[i])) {
                chars[i] = '?';
            }
        }
        return new String(chars);
    }
}
