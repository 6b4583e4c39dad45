package org.asis.output.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.asis.campaign.Setup;
import org.asis.folder.OutputFolder;
import org.asis.input.Decimals;
import org.asis.input.Heading;
import org.asis.input.SpreadsheetText;
import org.asis.sample.Observations;
import org.asis.simulator.RunResult;
import org.asis.store.CampaignStore;
import org.asis.system.OutputFile;

/** Writes the files that list a campaign's ordinary runs, from its store. */
public record RunFiles(Setup setup, Observations observations, CampaignStore store) {
    public void write(Path folder) throws IOException {
        OutputFile.writeCsv(folder.resolve(OutputFolder.PEAKS), csv -> PeaksCsv.write(csv, this));
        OutputFile.writeCsv(folder.resolve(OutputFolder.FAILURES), this::writeFailures);
        if (!store.momentChannels().isEmpty()) {
            OutputFile.writeCsv(
                    folder.resolve(OutputFolder.CONTEMPORANEOUS), csv -> ContemporaneousCsv.write(csv, this));
        }
    }

    /** Each failed run, with the probability that it carries and why it failed. */
    private void writeFailures(CsvWriter csv) {
        csv.writeRecord(headings("weight", "reason"));
        observations.failed().stream().forEach(index -> {
            RunResult run = withDetail(index);
            csv.writeRecord(cells(
                    run, Decimals.format(observations.design().weightOf(index)), SpreadsheetText.guard(run.reason())));
        });
    }

    /** The id of the run at an index of the observations. */
    int idOf(int index) {
        return (int) observations.names().apply(index).number();
    }

    RunResult withDetail(int index) {
        return store.run(idOf(index), List.of()).orElseThrow();
    }

    private List<String> axes() {
        return setup.campaign().grid().furtherAxes();
    }

    List<String> headings(String... more) {
        return RunCells.headings(axes(), more);
    }

    /** The cells that name a run, and then the given ones. */
    List<String> cells(RunResult run, String... more) {
        Map<String, Double> conditions =
                axes().isEmpty() ? Map.of() : setup.simulator().conditionsOf(store.request(run.id()));
        List<String> cells = RunCells.of(
                run.id(), run.wind(), axes().stream().map(conditions::get).toList(), (double) run.seed());
        cells.addAll(List.of(more));
        return cells;
    }

    /** A channel's heading, numbered if it could be taken for that of an axis. */
    String heading(Heading channel) {
        boolean taken = axes().stream().anyMatch(channel.name()::equalsIgnoreCase);
        return (taken ? new Heading(channel.name() + "#1", channel.unit()) : channel).toCell();
    }
}
