package org.asis.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code asis report}. */
@Command(name = "report", description = "Writes the report of a campaign, finished or running, or of an estimate.")
final class ReportCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        return 0;
    }
}
