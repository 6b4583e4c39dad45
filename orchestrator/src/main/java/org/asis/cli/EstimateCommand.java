package org.asis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.asis.analysis.Analysis;
import org.asis.campaign.Purpose;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.folder.OutputFolder;
import org.asis.output.ResultFiles;
import org.asis.report.Reports;
import org.asis.result.CampaignResult;
import org.asis.sample.SampledRuns;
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
        SampledRuns runs = SampledRuns.ofDatabase(setup);
        CampaignResult result = Analysis.of(setup, runs);
        Reports.forgetEstimate(out);
        ResultFiles.write(out, result);
        Terminal terminal = new Terminal(spec.commandLine());
        report.write(terminal, out, () -> Reports.ofEstimate(file, setup, out, runs, result));
        terminal.conclude(result, out);
        return 0;
    }
}
