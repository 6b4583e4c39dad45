package org.asis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.DatabaseRuns;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.campaign.file.Purpose;
import org.asis.control.OutputFolder;
import org.asis.report.ResultJson;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code asis estimate}. */
@Command(name = "estimate", description = "Estimates from every run of the replay database, with no loop and no store.")
final class EstimateCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Mixin
    private CampaignOptions campaign;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for result.json.")
    private Path out;

    @Mixin
    private DatabaseOption database;

    @Option(
            names = "--no-report",
            description = "Writes result.json and nothing else. Today that is so without the flag too.")
    @SuppressWarnings("UnusedVariable") // The flag is part of the fixed interface.
    private boolean noReport;

    @Override
    public Integer call() throws IOException {
        CampaignFile file = database.read(campaign);
        Setup setup = file.open(Purpose.ESTIMATE);
        OutputFolder.prepareForEstimate(out);
        CampaignResult result = DatabaseRuns.estimate(setup);
        ResultJson.write(out, result);
        new Terminal(spec.commandLine()).conclude(result, out);
        return 0;
    }
}
