package org.asis.campaign.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.asis.input.Decimals;
import org.asis.input.InputException;
import org.asis.input.table.Table;
import org.asis.model.TabulatedWind;
import org.asis.model.WindClimate;

/**
 * Reads a site's wind histogram: a column "wind" of class centres, and a column of each class's share.
 *
 * @param column the column of the shares
 * @param kind which of the kinds of share it has
 */
record WindTable(Path file, Table table, int column, String kind) {
    // Shares that were rounded for print may add up to a little more than the whole.
    private static final double ROUNDING = 1.02;
    private static final double UNEVEN_STEP = 0.25;
    private static final List<String> SHARE_COLUMNS = List.of("probability", "percent", "count");

    static WindTable of(Path file, Table table) {
        List<String> given =
                SHARE_COLUMNS.stream().filter(name -> table.column(name) >= 0).toList();
        if (given.size() != 1) {
            throw new InputException(
                    file + ", header",
                    "the table needs exactly one column with each wind speed's share",
                    "name that column one of: " + String.join(", ", SHARE_COLUMNS));
        }
        int column = table.column(given.get(0));
        boolean percent = table.headings().get(column).unit().equals("%");
        return new WindTable(file, table, column, percent ? "percent" : given.get(0));
    }

    static WindClimate read(Path file) {
        try (Table table = Table.open(file, "wind")) {
            WindTable histogram = of(file, table);
            int wind = table.windColumn();
            NavigableMap<Double, Double> shares = new TreeMap<>();
            while (table.next()) {
                if (shares.put(histogram.centre(wind), histogram.share()) != null) {
                    throw table.fault(wind, "this wind speed is listed twice", "give each wind speed one row");
                }
            }
            return histogram.climate(shares);
        }
    }

    /** The centre of the current row's class. Adding 0 turns -0 into 0, which a map would hold apart. */
    double centre(int axis) {
        return table.atLeastZero(axis, table.number(axis)) + 0.0;
    }

    double share() {
        return table.atLeastZero(column, table.number(column));
    }

    /** A class that was left out would silently take a part of its neighbours' shares. */
    void requireEvenSteps(List<Double> speeds) {
        double step = speeds.get(1) - speeds.get(0);
        for (int i = 2; i < speeds.size(); i++) {
            if (Math.abs((speeds.get(i) - speeds.get(i - 1)) / step - 1) > UNEVEN_STEP) {
                throw new InputException(
                        file + ", column wind",
                        "the step from " + Decimals.format(speeds.get(i - 1)) + " to " + Decimals.format(speeds.get(i))
                                + " m/s differs from the first",
                        "list classes of equal width, with a share of 0 for an empty one");
            }
        }
    }

    WindClimate climate(NavigableMap<Double, Double> shares) {
        double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        if (shares.size() < 2 || total == 0) {
            throw new InputException(
                    file.toString(),
                    "the table has too little in it",
                    "list two or more wind speeds, with shares above 0");
        }
        requireEvenSteps(List.copyOf(shares.keySet()));
        double whole = kind.equals("count") ? total : kind.equals("percent") ? 100 : 1;
        if (total > ROUNDING * whole) {
            throw new InputException(
                    file + ", column " + kind,
                    String.format(Locale.ROOT, "the values add up to %.4g, which is more than %.0f", total, whole),
                    "correct them, or name the column 'percent', or 'count' for hours or records");
        }
        return TabulatedWind.of(
                shares.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                shares.values().stream()
                        .mapToDouble(share -> share / Math.max(whole, total))
                        .toArray());
    }
}
