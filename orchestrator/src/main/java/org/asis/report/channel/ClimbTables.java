package org.asis.report.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.asis.campaign.strata.Grid;
import org.asis.finding.FindingType;
import org.asis.input.Decimals;
import org.asis.output.text.ClimbText;
import org.asis.output.text.Columns;
import org.asis.output.text.Figures;
import org.asis.report.page.Block;
import org.asis.report.page.Block.Layout;
import org.asis.result.ClimbResult;

/** How a channel's climb went: in sentences, by bin, and check by check. */
public final class ClimbTables {
    /** Of the many strata of divided bins, one that did not climb is listed only from this share of the risk on. */
    private static final double LEAST_SHARE = 0.005;

    private final ChannelView view;
    private final ClimbResult climb;

    private ClimbTables(ChannelView view, ClimbResult climb) {
        this.view = view;
        this.climb = climb;
    }

    public static List<Block> of(ChannelView view, ClimbResult climb) {
        ClimbTables tables = new ClimbTables(view, climb);
        String lengths = " A short run has a lead-in of " + Decimals.format(climb.leadIn())
                + " s, and then the window of " + Decimals.format(climb.window()) + " s in which its load counts.";
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading("The climb"),
                new Block.Text(String.join(" ", ClimbText.sentences(view.data().result(), view.result())) + lengths),
                tables.bins()));
        if (climb.checks() != null) {
            blocks.add(tables.checks(climb.checks()));
        }
        return blocks;
    }

    private Block.Table bins() {
        Grid grid = view.grid();
        List<ClimbResult.Bin> bins = climb.bins();
        boolean reached = view.result().climbed();
        List<Integer> shown = grid.where(stratum -> !grid.dividesBins()
                || bins.get(stratum).runs() > 0
                || (reached && bins.get(stratum).share() >= LEAST_SHARE));
        Columns<Integer> columns = new Columns<>(shown)
                .add("Ladder", grid::nameOf)
                .add("Ordinary runs", view.sample().design()::runsIn)
                .add("Short runs", stratum -> bins.get(stratum).runs())
                .add(
                        view.withUnit("Climbed to"),
                        stratum -> Figures.load(bins.get(stratum).reach()))
                .add(
                        "Share of the risk",
                        stratum -> ClimbText.percent(reached ? bins.get(stratum).share() : Double.NaN));
        String note =
                "Each bin climbs a ladder of its own, and is given up once it is seen to matter little. The risk is the POE of the "
                        + ChannelView.nameOf(view.result().rarestLevel())
                        + ". Where a ladder ends short of that load, its share is extrapolated. The short runs that check the climb and show its events belong to no ladder."
                        + (shown.size() < bins.size()
                                ? " Classes with no short run and next to no risk are left out."
                                : "");
        return Block.Table.of("The climb by bin", "lr", columns.table(1), note);
    }

    private Block.Table checks(ClimbResult.Checks checks) {
        ClimbResult.Overlap overlap = checks.overlap();
        List<List<String>> rows = List.of(
                row(
                        "Did it reach the load?",
                        FindingType.CLIMB_SHORT,
                        ClimbText.percent(climb.unclimbedShare())
                                + " of the risk rests on bins that did not climb that far."),
                row(
                        "Did enough families survive?",
                        FindingType.CLIMB_FEW_FAMILIES,
                        String.format(Locale.ROOT, "At its narrowest, the ladder had about %.1f.", checks.families())),
                row(
                        "Did the load keep rising?",
                        FindingType.CLIMB_STALLED,
                        "Over the last thresholds it rose " + ClimbText.percent(checks.slowing())
                                + " as fast as on the way up."),
                overlap == null
                        ? List.of("Do the ordinary runs agree?", "not checked", "They are too few to tell.")
                        : row(
                                "Do the ordinary runs agree?",
                                FindingType.CLIMB_DISAGREES,
                                String.format(
                                        Locale.ROOT,
                                        "In the %s, %d of their blocks exceed %s, where the climb expects %.3g.",
                                        view.grid().nameOf(overlap.bin()),
                                        overlap.observed(),
                                        view.amount(overlap.load()),
                                        overlap.expected())),
                Double.isNaN(checks.leadInShift())
                        ? List.of(
                                "Is the lead-in long enough?",
                                "not checked",
                                "A climb checks this at its end, if its budget allows.")
                        : row(
                                "Is the lead-in long enough?",
                                FindingType.CLIMB_LEAD_IN__SHORT,
                                "With twice the lead-in, the load is " + view.amount(Math.abs(checks.leadInShift()))
                                        + (checks.leadInShift() < 0 ? " less" : " more")
                                        + " severe, with a standard error of " + Figures.load(checks.leadInError())
                                        + "."),
                row(
                        "Did every short run end?",
                        FindingType.CLIMB_ABORTS,
                        climb.abortedRuns() == 0
                                ? "None aborted."
                                : climb.abortedRuns()
                                        + " aborted, and count as exceeding every load. The chance of that in ten minutes is "
                                        + Figures.probability(climb.abortedPoe()) + "."));
        String note = "The families and the rise are those of the "
                + view.grid().nameOf(checks.bin())
                + ", whose ladder has the most risk. A family is the winds that descend from one earlier wind.";
        return new Block.Table(
                "The climb's checks",
                Layout.WIDE,
                "l",
                List.of("Check", "Answer", "What was found"),
                rows,
                List.of(note));
    }

    /** A check has failed if the result has its warning for this channel. */
    private List<String> row(String question, FindingType warning, String found) {
        boolean failed = view.data().result().findings().stream()
                .anyMatch(finding -> finding.code().equals(warning.code())
                        && finding.channels().contains(view.name()));
        return List.of(question, failed ? "NO" : "yes", found);
    }
}
