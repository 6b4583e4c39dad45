package org.asis.output.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.asis.campaign.Campaign;
import org.asis.campaign.Setup;
import org.asis.campaign.strata.AxisClass;
import org.asis.campaign.strata.Cell;
import org.asis.campaign.strata.Grid;
import org.asis.input.Decimals;
import org.asis.input.Wording;
import org.asis.model.Stratum;
import org.asis.model.WindBin;
import org.asis.peaks.Peaks;
import org.asis.peaks.Window;
import org.asis.simulator.RunResult;
import org.asis.simulator.Simulator;

/** What {@code asis check} says of a campaign. */
public final class CheckText {
    private static final double MINUTE = 60;
    private static final double HOUR = 3600;

    private CheckText() {}

    /** The settings as they were understood: the runs, the bins and the channels. */
    public static String settings(Setup setup) {
        Campaign campaign = setup.campaign();
        return campaign.name() + ": the settings are valid. Up to "
                + campaign.stop().maxRuns() + " runs of "
                + Decimals.format(campaign.run().duration()) + " s, each with "
                + setup.simulator().blocksPerRun() + " block(s), for "
                + campaign.channels().stream()
                        .map(channel -> channel.name() + " (" + Wording.keyword(channel.extreme()) + ")")
                        .collect(Collectors.joining(", "))
                + ".\n\n" + strata(setup);
    }

    private static TextTable strata(Setup setup) {
        Campaign campaign = setup.campaign();
        List<String> header = new ArrayList<>(List.of("Bin (m/s)", "From", "To", "Probability", "Runs on offer"));
        Grid grid = campaign.grid();
        List<String> further = new ArrayList<>(grid.dividesBins() ? List.of("Class") : List.of());
        grid.axes().stream()
                .skip(1)
                .forEach(axis -> further.addAll(
                        List.of(WordUtils.capitalize(axis.name()) + " (" + axis.unit() + ")", "From", "To")));
        further.addAll(grid.has(Stratum.TURBULENCE) ? List.of("Intensity") : List.of());
        header.addAll(3, further);
        TextTable table = new TextTable(0, header.toArray(String[]::new));
        for (int index = 0; index < campaign.strata().size(); index++) {
            Cell cell = campaign.grid().cells().get(index);
            WindBin bin = cell.bin();
            int capacity = setup.simulator().capacity(index);
            List<String> row = new ArrayList<>(List.of(
                    Decimals.format(bin.centre()),
                    Decimals.format(Math.max(0, bin.low())),
                    Decimals.format(bin.high()),
                    Figures.probability(campaign.strata().get(index).probability()),
                    capacity == Simulator.UNLIMITED ? "any" : Integer.toString(capacity)));
            row.addAll(3, grid.dividesBins() ? classesOf(cell) : List.of());
            table.add(row.toArray(String[]::new));
        }
        return table;
    }

    private static List<String> classesOf(Cell cell) {
        List<String> cells = new ArrayList<>(List.of(Integer.toString(cell.number())));
        cell.classes().values().stream()
                .skip(1)
                .forEach(range -> cells.addAll(
                        List.of(Figures.load(range.value()), Figures.load(range.low()), Figures.load(range.high()))));
        AxisClass turbulence = cell.classes().get(Stratum.TURBULENCE);
        if (turbulence != null) {
            cells.add(String.format(
                    Locale.ROOT, "%.1f%%", 100 * turbulence.value() / cell.bin().centre()));
        }
        return cells;
    }

    /** The range of each channel in a trial run that took so many seconds, and what that makes the campaign cost. */
    public static String trial(Campaign campaign, RunResult run, Window window, double seconds) {
        TextTable ranges = new TextTable(2, "Channel", "Unit", "Smallest", "Largest");
        for (int column = 0; column < run.peaks().size(); column += 2) {
            Peaks maxima = run.peaks().get(column);
            ranges.add(
                    maxima.column().channel(),
                    maxima.column().unit(),
                    Figures.load(Arrays.stream(run.peaks().get(column + 1).values())
                            .min()
                            .orElse(Double.NaN)),
                    Figures.load(Arrays.stream(maxima.values()).max().orElse(Double.NaN)));
        }
        double perRun = seconds * campaign.run().end() / window.end();
        int runs = campaign.stop().maxRuns();
        int batch = campaign.allocation().batch();
        return "A trial run of " + Decimals.format(window.end()) + " s at " + Decimals.format(run.wind()) + " m/s took "
                + time(seconds) + ".\n\n" + ranges
                + "At that rate a run takes about " + time(perRun) + ", and " + runs + " runs take "
                + time(perRun * runs) + " of one core, or "
                + time(perRun * Math.ceil((double) runs / batch)) + " on " + batch + " slots.\n";
    }

    private static String time(double seconds) {
        if (seconds < 2 * MINUTE) {
            return String.format(Locale.ROOT, seconds < 10 ? "%.1f s" : "%.0f s", seconds);
        }
        return seconds < 2 * HOUR
                ? String.format(Locale.ROOT, "%.0f min", seconds / MINUTE)
                : String.format(Locale.ROOT, "%.1f h", seconds / HOUR);
    }
}
