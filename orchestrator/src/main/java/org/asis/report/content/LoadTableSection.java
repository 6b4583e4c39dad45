package org.asis.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.asis.input.Decimals;
import org.asis.input.Wording;
import org.asis.output.loads.LoadConditions;
import org.asis.output.loads.LoadRow;
import org.asis.output.loads.LoadTable;
import org.asis.output.text.Columns;
import org.asis.output.text.Figures;
import org.asis.output.text.ResultText;
import org.asis.report.channel.ChannelView;
import org.asis.report.page.Block;
import org.asis.report.page.Page;

/** The load table in a report. */
final class LoadTableSection {
    private LoadTableSection() {}

    static Page.Section of(LoadTable table) {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Text("The characteristic load is the "
                        + ChannelView.nameOf(table.rows().get(0).level())
                        + ", and the design load is that times the safety factor. The governing wind is the bin in which the load is most often exceeded, and the share says how much of all exceedances that is. "
                        + LoadTable.FILE_NAME + " and " + LoadTable.CONDITIONS_FILE_NAME
                        + ", which 'asis run' and 'asis estimate' write, have these tables in full digits."),
                loads(table)));
        blocks.add(
                table.alongside().isEmpty()
                        ? new Block.Text(
                                "The runs do not tell the instants of their peaks, so the contemporaneous loads are not known.")
                        : contemporaneous(table));
        blocks.add(new Block.Table(
                "Conditions and programs",
                Block.Layout.WIDE,
                "l",
                List.of(),
                table.conditions().words().entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList(),
                List.of()));
        blocks.add(runs(table.conditions().bins()));
        return new Page.Section("load-table", "Load table", blocks);
    }

    private static Block.Table loads(LoadTable table) {
        Columns<LoadRow> columns = new Columns<>(table.rows())
                .add("Channel", row -> row.channel().name())
                .add("Extreme", row -> Wording.keyword(row.channel().extreme()))
                .add("Unit", row -> row.channel().unit())
                .add("From", row -> row.level().method())
                .add("Characteristic load", row -> Figures.load(row.level().load()))
                .add(
                        ResultText.intervalHeading(table.result().confidence()),
                        row -> row.level().load() == null
                                ? "-"
                                : ResultText.interval(row.level().asFit()))
                .add("Factor", row -> row.channel().safetyFactor())
                .add("Design load", row -> Figures.load(row.level().factoredLoad()))
                .add(
                        "Governing wind [m/s]",
                        row -> row.governing() == null
                                ? "-"
                                : Decimals.format(row.governing().wind()))
                .add(
                        "Share",
                        row -> row.governing() == null
                                ? "-"
                                : String.format(
                                        Locale.ROOT,
                                        "%.0f%%",
                                        100 * row.governing().share()))
                .add("See warning", row -> Summary.numbersOfWarnings(row.channel(), table.result()));
        return Block.Table.of("", "llllRrrRr", columns.table(4));
    }

    private static Block.Table contemporaneous(LoadTable table) {
        Columns<LoadRow> columns = new Columns<>(table.rows())
                .add("At the peak of", row -> row.channel().label())
                .add(
                        "Run",
                        row -> row.instant() == null
                                ? "-"
                                : Long.toString(row.instant().run()))
                .add("Scale", row -> row.scale() == null ? "-" : String.format(Locale.ROOT, "%.2f", row.scale()));
        table.alongside()
                .forEach(heading -> columns.add(
                        ChannelView.withUnit(heading.name(), heading.unit()),
                        row -> Figures.load(row.valueOf(heading.name()))));
        return Block.Table.of(
                "Contemporaneous loads",
                "lr",
                columns.table(1),
                "Each row has the channels' values at one simulated instant, with no factor: a climb's event nearest to the load, or else the largest peak in the governing bin. "
                        + "The scale is the characteristic load over that peak. The further it is from 1, the less the row says of the loads at the characteristic one.");
    }

    private static Block.Table runs(List<LoadConditions.BinRuns> bins) {
        Columns<LoadConditions.BinRuns> columns = new Columns<>(bins)
                .add("Wind bin [m/s]", LoadConditions.BinRuns::wind)
                .add("Ten-minute runs", LoadConditions.BinRuns::runs)
                .add("Asked for", LoadConditions.BinRuns::asked)
                .add("Enough", bin -> bin.isEnough() ? "yes" : "no");
        return Block.Table.of(
                "Runs that edition 4 of IEC 61400-1 asks for",
                "r",
                columns.table(0),
                "It asks for 15 runs in each bin from 2 m/s below rated wind, and for 6 elsewhere. These counts are second-hand, and meeting them does not show conformance. "
                        + "Failed runs and a climb's short runs are not counted.");
    }
}
