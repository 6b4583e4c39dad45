package org.asis.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.asis.campaign.CampaignResult;
import org.asis.report.ResultText;
import picocli.CommandLine;

/** Where a command speaks: results to standard output, and progress and warnings to standard error. */
record Terminal(CommandLine command) {
    private static final Pattern CONTROL_CHARACTERS = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    void result(String text) {
        command.getOut().print(printable(text));
        command.getOut().flush();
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
        return CONTROL_CHARACTERS.matcher(text).replaceAll("?");
    }
}
