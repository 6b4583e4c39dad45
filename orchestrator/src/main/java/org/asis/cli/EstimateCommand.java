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
import org.asis.control.Reports;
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

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for result.json and report.html.")
    private Path out;

    @Mixin
    private DatabaseOption database;

    @Mixin
    private ReportOption report;

    @Override
    public Integer call() throws IOException {
        CampaignFile file = database.read(campaign);
        Setup setup = file.open(Purpose.ESTIMATE);
        OutputFolder.prepareForEstimate(out);
        DatabaseRuns runs = DatabaseRuns.of(setup);
        CampaignResult result = runs.result(setup);
        Reports.forgetEstimate(out);
        ResultJson.write(out, result);
        Terminal terminal = new Terminal(spec.commandLine());
        report.write(terminal, out, () -> Reports.ofEstimate(file, setup, out, runs, result));
        terminal.conclude(result, out);
        return 0;
    }
}
