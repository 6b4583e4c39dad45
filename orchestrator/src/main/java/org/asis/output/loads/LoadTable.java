package org.asis.output.loads;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.asis.campaign.Campaign;
import org.asis.campaign.Setup;
import org.asis.finding.Finding;
import org.asis.input.Decimals;
import org.asis.input.Heading;
import org.asis.input.SpreadsheetText;
import org.asis.output.csv.Cells;
import org.asis.result.CampaignResult;
import org.asis.result.CampaignResult.Level;
import org.asis.sample.Observations;
import org.asis.simulator.Preparation;
import org.asis.simulator.RunResult;
import org.asis.store.CampaignStore;
import org.asis.store.RunFacts;
import org.asis.system.OutputFile;

/**
 * The load table of a result, which its CSV files and the report both show.
 *
 * @param alongside the channels whose contemporaneous values are given: the campaign's own, each name once
 */
public record LoadTable(CampaignResult result, List<LoadRow> rows, List<Heading> alongside, LoadConditions conditions) {
    public static final String FILE_NAME = "load-table.csv";
    public static final String CONDITIONS_FILE_NAME = "load-conditions.csv";

    /** That of a database's runs. */
    public static LoadTable of(Campaign campaign, CampaignResult result, Observations runs) {
        return of(
                result, LoadRow.of(campaign, result, runs, id -> Optional.empty()), LoadConditions.of(campaign, runs));
    }

    /** That of a campaign. The simulator tells its conditions if an earlier release left none in the store. */
    public static LoadTable of(Setup setup, CampaignResult result, Observations runs, CampaignStore store) {
        RunFacts facts = store.facts().orElseGet(() -> RunFacts.of(setup.simulator(), Preparation.EARLIER));
        return of(
                result,
                LoadRow.of(
                        setup.campaign(),
                        result,
                        runs,
                        id -> store.run(id, List.of()).map(RunResult::detail)),
                LoadConditions.of(setup.campaign(), runs, Optional.of(facts), store.remarks()));
    }

    private static LoadTable of(CampaignResult result, List<LoadRow> rows, LoadConditions conditions) {
        List<Heading> alongside = rows.stream().anyMatch(row -> row.instant() != null)
                ? result.channels().stream()
                        .map(channel -> new Heading(channel.name(), channel.unit()))
                        .distinct()
                        .toList()
                : List.of();
        return new LoadTable(result, rows, alongside, conditions);
    }

    /** Removes the files of an earlier result. A user's own file of one of their names is renamed. */
    public static void removeFrom(Path folder) throws IOException {
        for (Map.Entry<String, String> own : Map.of(
                        FILE_NAME, "channel,extreme,unit,returnPeriod,", CONDITIONS_FILE_NAME, "condition,value")
                .entrySet()) {
            Path file = folder.resolve(own.getKey());
            if (Files.isRegularFile(file)
                    && !Files.readString(file, StandardCharsets.ISO_8859_1)
                            .replaceFirst("^\\W+", "")
                            .startsWith(own.getValue())) {
                Path aside = file;
                while (Files.exists(aside)) {
                    aside = aside.resolveSibling("your-" + aside.getFileName());
                }
                Files.move(file, aside);
            }
            Files.deleteIfExists(file);
        }
    }

    /** Writes both files, unless no load was asked for. */
    public void write(Path folder) throws IOException {
        if (!rows.isEmpty()) {
            OutputFile.writeCsv(folder.resolve(CONDITIONS_FILE_NAME), this::writeConditions);
            OutputFile.writeCsv(folder.resolve(FILE_NAME), this::writeLoads);
        }
    }

    private void writeLoads(CsvWriter csv) {
        csv.writeRecord(Cells.of(
                List.of(
                        "channel",
                        "extreme",
                        "unit",
                        "returnPeriod",
                        "poe",
                        "method",
                        "characteristicLoad",
                        "low",
                        "high",
                        "confidence",
                        "safetyFactor",
                        "designLoad",
                        "designLow",
                        "designHigh"),
                List.of("governingWind", "governingShare", "warnings", "run", "time [s]", "scale"),
                alongside.stream()
                        .map(heading -> new Heading("contemporaneous " + heading.name(), heading.unit()).toCell())
                        .toList()));
        for (LoadRow row : rows) {
            Level level = row.level();
            Optional<LoadRow.Governing> governing = Optional.ofNullable(row.governing());
            Optional<LoadRow.Instant> instant = Optional.ofNullable(row.instant());
            String warnings = result.warningsAbout(row.channel()).values().stream()
                    .map(Finding::code)
                    .distinct()
                    .collect(Collectors.joining(" "));
            csv.writeRecord(Cells.of(
                    SpreadsheetText.guard(row.channel().name()),
                    row.channel().extreme(),
                    SpreadsheetText.guard(row.channel().unit()),
                    level.returnPeriod(),
                    level.poe(),
                    level.method(),
                    level.load(),
                    level.low(),
                    level.high(),
                    result.confidence(),
                    row.channel().safetyFactor(),
                    level.factoredLoad(),
                    level.factoredLow(),
                    level.factoredHigh(),
                    governing.map(LoadRow.Governing::wind).orElse(null),
                    governing.map(known -> Math.rint(1e3 * known.share()) / 1e3).orElse(null),
                    warnings,
                    instant.map(LoadRow.Instant::run).orElse(null),
                    instant.map(LoadRow.Instant::time).orElse(null),
                    row.scale(),
                    alongside.stream()
                            .map(heading -> row.valueOf(heading.name()))
                            .toList()));
        }
    }

    private void writeConditions(CsvWriter csv) {
        csv.writeRecord("condition", "value");
        conditions
                .words()
                .forEach((name, words) -> csv.writeRecord(SpreadsheetText.guard(name), SpreadsheetText.guard(words)));
        conditions
                .bins()
                .forEach(bin -> csv.writeRecord(
                        "Ten-minute runs at " + Decimals.format(bin.wind()) + " m/s",
                        bin.runs() + ", " + (bin.isEnough() ? "at least" : "fewer than") + " the " + bin.asked()
                                + " that edition 4 asks for (second-hand)"));
        csv.writeRecord("Conformance", "This table does not show conformance to IEC 61400-1 or any other standard.");
    }
}
