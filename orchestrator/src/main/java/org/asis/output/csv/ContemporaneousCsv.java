package org.asis.output.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.asis.campaign.ChannelSettings;
import org.asis.input.Decimals;
import org.asis.input.Heading;
import org.asis.input.SpreadsheetText;
import org.asis.input.Wording;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.RunDetail;
import org.asis.peaks.RunField;
import org.asis.simulator.RunResult;

/** Lists each block peak of the campaign's channels with its time, and the other channels' values at that time. */
final class ContemporaneousCsv {

    private ContemporaneousCsv() {}

    /** Writes a row per run, channel and block. A run made before a channel joined the campaign has none for it. */
    static void write(CsvWriter csv, RunFiles files) {
        List<String> alongside = files.store().momentChannels();
        List<String> headings = files.headings("status", "channel", "extreme", "block", "time [s]", "peak");
        for (String name : alongside) {
            String unit = files.store()
                    .column(new PeakColumn(name, false, ""))
                    .map(PeakColumn::unit)
                    .orElse("");
            headings.add(files.heading(new Heading(name, unit)));
        }
        csv.writeRecord(headings);
        for (int index = 0; index < files.observations().design().runs(); index++) {
            RunResult run = files.withDetail(index);
            files.setup()
                    .campaign()
                    .channels()
                    .forEach(channel -> rows(files, run, channel, alongside).forEach(csv::writeRecord));
        }
    }

    private static List<List<String>> rows(
            RunFiles files, RunResult run, ChannelSettings channel, List<String> alongside) {
        RunDetail detail = Objects.requireNonNullElse(run.detail(), new RunDetail("", List.of(), List.of()));
        int own = PeakInstants.indexOf(detail, channel);
        int[] indices = alongside.stream().mapToInt(detail.channels()::indexOf).toArray();
        List<List<String>> rows = new ArrayList<>();
        for (RunDetail.Moment peak : PeakInstants.of(detail, channel)) {
            List<String> row = files.cells(
                    run,
                    RunField.statusOf(run.failed()),
                    SpreadsheetText.guard(channel.name()),
                    Wording.keyword(channel.extreme()),
                    Integer.toString(rows.size() + 1),
                    Decimals.format(peak.time()),
                    Decimals.format(peak.values()[own]));
            Arrays.stream(indices).forEach(index -> row.add(index < 0 ? "" : Decimals.format(peak.values()[index])));
            rows.add(row);
        }
        return rows;
    }
}
