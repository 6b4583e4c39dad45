package org.asis.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult.Fit;
import org.asis.campaign.MethodComparison;
import org.asis.campaign.MethodComparison.Entry;
import org.asis.campaign.MethodComparison.Level;
import org.asis.input.Decimals;
import org.asis.input.SpreadsheetText;
import org.jspecify.annotations.Nullable;

/** Presents a comparison of extrapolations, as tables or as CSV. */
public final class ComparisonReport {
    private ComparisonReport() {}

    /** A table per channel and POE, each with its failures and caveats as numbered notes. */
    public static String text(MethodComparison comparison) {
        return comparison.levels().stream()
                .map(level -> table(comparison.campaign(), level))
                .collect(Collectors.joining("\n"));
    }

    /** Some methods' loads, and the notes that the table's last column gives the numbers of. */
    public record Annotated(TextTable table, List<String> notes) {}

    private static String table(Campaign campaign, Level level) {
        Annotated annotated = annotate(campaign, level.entries());
        return title(level) + "\n" + annotated.table().toString().stripTrailing() + "\n"
                + annotated.notes().stream().map(note -> "  " + note + "\n").collect(Collectors.joining());
    }

    public static Annotated annotate(Campaign campaign, List<Entry> entries) {
        TextTable table = new TextTable(1, "Method", "Load", ResultText.intervalHeading(campaign), "Notes");
        Map<String, Integer> notes = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Fit fit = entry.fit();
            StringJoiner numbers = new StringJoiner(", ");
            for (String note : fit.failure() == null ? entry.caveats() : List.of(fit.failure())) {
                notes.putIfAbsent(note, notes.size() + 1);
                numbers.add(String.valueOf(notes.get(note)));
            }
            table.add(entry.method(), ResultText.load(fit), ResultText.interval(fit), numbers.toString());
        }
        return new Annotated(
                table,
                notes.entrySet().stream()
                        .map(note -> note.getValue() + ": " + note.getKey())
                        .toList());
    }

    private static String title(Level level) {
        return level.channel().name() + ", " + Campaign.keyword(level.channel().extreme()) + ", "
                + ResultText.describe(level.target())
                + (level.unit().isEmpty() ? "" : ", in " + level.unit())
                + " (most extreme run " + Figures.load(level.extremeRun())
                + (level.empirical() == null ? "" : ", empirical load " + Figures.load(level.empirical())) + ")";
    }

    /** A row per channel, POE and method. */
    public static void csv(Writer out, MethodComparison comparison) throws IOException {
        CsvWriter csv = OutputFile.csv(out);
        csv.writeRecord(
                "channel",
                "extreme",
                "unit",
                "poe",
                "returnPeriod",
                "method",
                "load",
                "low",
                "high",
                "empirical",
                "failure",
                "caveats");
        for (Level level : comparison.levels()) {
            for (Entry entry : level.entries()) {
                csv.writeRecord(
                        SpreadsheetText.guard(level.channel().name()),
                        Campaign.keyword(level.channel().extreme()),
                        SpreadsheetText.guard(level.unit()),
                        cell(level.target().poe()),
                        cell(level.target().returnPeriod()),
                        entry.method(),
                        cell(entry.fit().load()),
                        cell(entry.fit().low()),
                        cell(entry.fit().high()),
                        cell(level.empirical()),
                        Objects.requireNonNullElse(entry.fit().failure(), ""),
                        String.join("; ", entry.caveats()));
            }
        }
        csv.flush();
    }

    private static String cell(@Nullable Double value) {
        return value == null ? "" : Decimals.format(value);
    }
}
