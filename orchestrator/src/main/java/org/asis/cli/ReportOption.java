package org.asis.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import picocli.CommandLine.Option;

/** The report that a command ends with. */
final class ReportOption {
    @Option(names = "--no-report", description = "Writes no report.html and no plots.")
    boolean noReport;

    /** Writes a campaign's report, and ends the command. */
    void concludeRun(Terminal terminal, CampaignFile file, Setup setup, CampaignResult result, Path folder)
            throws IOException {
        terminal.conclude(result, folder);
    }
}
