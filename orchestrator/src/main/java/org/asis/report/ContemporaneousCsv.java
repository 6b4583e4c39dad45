package org.asis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.input.Decimals;
import org.asis.input.Heading;
import org.asis.input.SpreadsheetText;
import org.asis.model.Channel;
import org.asis.simulator.RunDetail;
import org.asis.simulator.RunField;
import org.asis.simulator.RunResult;

/** Lists each block peak of the campaign's channels with its time, and the other channels' values at that time. */
public final class ContemporaneousCsv {
    /** The file's name in an output folder. */
    public static final String FILE_NAME = "contemporaneous.csv";

    private ContemporaneousCsv() {}

    /** Writes a row per run, channel and block. A run made before a channel joined the campaign has none for it. */
    public static void write(
            Path folder, RunCells cells, List<Channel> channels, List<Heading> alongside, Stream<RunResult> runs)
            throws IOException {
        OutputFile.writeCsv(folder.resolve(FILE_NAME), csv -> {
            csv.writeRecord(Stream.concat(
                            RunCells.headings(
                                    cells.hasTurbulence(), "status", "channel", "extreme", "block", "time [s]", "peak")
                                    .stream(),
                            alongside.stream().map(cells::beside).map(Heading::toCell))
                    .toList());
            runs.forEachOrdered(run -> channels.forEach(
                    channel -> rows(cells, run, channel, alongside).forEach(csv::writeRecord)));
        });
    }

    private static List<List<String>> rows(RunCells cells, RunResult run, Channel channel, List<Heading> alongside) {
        RunDetail detail = Objects.requireNonNullElse(run.detail(), new RunDetail("", List.of(), List.of()));
        int own = PeakInstants.indexOf(detail, channel);
        int[] indices = alongside.stream()
                .mapToInt(heading -> detail.channels().indexOf(heading.name()))
                .toArray();
        List<List<String>> rows = new ArrayList<>();
        for (RunDetail.Moment peak : PeakInstants.of(detail, channel)) {
            List<String> row = new ArrayList<>(cells.of(
                    run,
                    RunField.statusOf(run.failed()),
                    SpreadsheetText.guard(channel.name()),
                    Campaign.keyword(channel.extreme()),
                    Integer.toString(rows.size() + 1),
                    Decimals.format(peak.time()),
                    Decimals.format(peak.values()[own])));
            Arrays.stream(indices).forEach(index -> row.add(index < 0 ? "" : Decimals.format(peak.values()[index])));
            rows.add(row);
        }
        return rows;
    }
}
