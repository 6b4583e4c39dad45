package org.asis.report.content;

import java.util.List;
import java.util.Map;
import org.asis.output.text.TextTable;
import org.asis.report.page.Block;

/** Puts the terminal's tables on a page. */
final class Tables {
    private Tables() {}

    static Block.Table of(String title, TextTable table) {
        return Block.Table.of(title, "l".repeat(table.textColumns()) + "r", table.header(), table.rows());
    }

    /** The first column of numbers stands out. */
    static Block.Table withKeyFigure(String title, TextTable table) {
        return Block.Table.of(title, "l".repeat(table.textColumns()) + "Rr", table.header(), table.rows());
    }

    /** Names and their values. */
    static Block.Table of(String title, Map<String, String> values) {
        return Block.Table.of(
                title,
                "l",
                List.of(),
                values.entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList());
    }
}
