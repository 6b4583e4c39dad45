package org.asis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.asis.campaign.Campaign;
import org.asis.campaign.DatabaseRuns;
import org.asis.campaign.MethodComparison;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.campaign.file.Purpose;
import org.asis.control.OutputFolder;
import org.asis.control.StoredRuns;
import org.asis.input.InputException;
import org.asis.report.ComparisonReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code asis compare}. */
@Command(
        name = "compare",
        description = "Sets the extrapolations side by side, on the runs of one campaign or database.",
        sortOptions = false)
final class CompareCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Mixin
    private CampaignOptions campaign;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The output folder of the campaign, finished or running. Default: the whole database of a replay, and else results/NAME.")
    private @Nullable Path out;

    @Mixin
    private DatabaseOption database;

    @Mixin
    private ExtrapolationsOption extrapolations;

    @Option(names = "--csv", description = "Prints CSV in place of the tables.")
    private boolean csv;

    @Override
    public Integer call() throws IOException {
        if (out != null && database.isGiven()) {
            throw new InputException(
                    "asis compare", "--out and --database each name the runs to compare on", "give one of them");
        }
        if (spec.positionalParameters().get(0).getValue() instanceof Path given && Files.isDirectory(given)) {
            throw new InputException(
                    given.toString(),
                    "this is a folder, not a campaign file",
                    "write 'asis compare CAMPAIGN.yaml --out " + given + "'");
        }
        CampaignFile file = database.read(campaign);
        boolean wholeDatabase = out == null
                && String.valueOf(file.valueOf("simulator.type")).strip().equalsIgnoreCase("replay");
        Setup setup = file.open(wholeDatabase ? Purpose.ESTIMATE : Purpose.STUDY);
        if (setup.campaign().estimate().targets().isEmpty()) {
            throw new InputException(
                    file.placeOf("estimate.returnPeriods"),
                    "no load is asked for, so there is nothing to compare",
                    "add --set estimate.returnPeriods=50");
        }
        Campaign.Estimate estimate = setup.campaign().estimate();
        List<Campaign.Method> methods = extrapolations.choose(estimate, estimate.methods());
        if (wholeDatabase) {
            DatabaseRuns runs = DatabaseRuns.of(setup);
            print(MethodComparison.of(setup, runs.observations(), methods), "the database", runs.warnings());
        } else {
            Path folder =
                    out != null ? out : OutputFolder.defaultOf(setup.campaign().name());
            StoredRuns runs = StoredRuns.of(file, setup, folder);
            print(
                    MethodComparison.of(setup, runs.observations(), methods),
                    "the campaign in " + folder,
                    runs.warnings());
        }
        return 0;
    }

    private void print(MethodComparison comparison, String source, List<String> warnings) throws IOException {
        Terminal terminal = new Terminal(spec.commandLine());
        terminal.notes(
                List.of(
                        "Loads are unfactored. The papers' methods each assume a tail, and their intervals cover sampling noise only."));
        terminal.warnings(warnings);
        terminal.warnings(comparison.warnings());
        String heading = comparison.campaign().name() + ": " + comparison.runs() + " runs of " + source;
        if (csv) {
            terminal.log(heading);
            ComparisonReport.csv(terminal.table(), comparison);
        } else {
            terminal.result(heading + "\n\n" + ComparisonReport.text(comparison));
        }
        terminal.requireWritten();
    }
}
