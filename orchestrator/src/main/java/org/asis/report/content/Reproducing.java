package org.asis.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asis.campaign.Campaign;
import org.asis.campaign.Tuning;
import org.asis.input.Decimals;
import org.asis.input.ShellWords;
import org.asis.report.channel.Provenance;
import org.asis.report.channel.ReportData;
import org.asis.report.page.Block;
import org.asis.report.page.Page;
import org.asis.stage.stratified.Iteration;

/** A report's last section: what it takes to get the same numbers again. */
final class Reproducing {
    private Reproducing() {}

    static Page.Section campaign(ReportData data) {
        ReportData.History history = data.history();
        String file = ShellWords.quote(data.provenance().fileName());
        List<Block> how = new ArrayList<>();
        if (history == null) {
            how.add(new Block.Code("asis estimate " + file + " --out NEW"));
        } else {
            how.add(new Block.Code("asis run " + file + " --reproduce THIS_FOLDER --out NEW"));
            how.add(
                    new Block.Text(
                            "That follows the plans and tunings in this folder's campaign.db, makes every run again, and says whether the peaks are the same."));
            how.add(tunings(history.tunings()));
            how.add(allocations(history.iterations()));
        }
        return of(data.campaign(), data.provenance(), how);
    }

    /** {@code how} starts with the command. */
    static Page.Section of(Campaign campaign, Provenance provenance, List<Block> how) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text("Save the settings below as " + provenance.fileName()
                + ", in the folder that their relative paths start from, and run:"));
        blocks.addAll(how);
        blocks.add(new Block.Heading("Settings"));
        blocks.add(new Block.Code(provenance.settings()));
        blocks.add(Tables.of("In force, with the defaults", inForce(campaign)));
        blocks.add(Tables.of("Versions", provenance.versions()));
        blocks.add(Tables.of("Inputs", provenance.inputs()));
        if (provenance.hasRunFiles()) {
            blocks.add(
                    new Block.Notes(
                            List.of(
                                    "Files are named and hashed as the runs get them. In a deck, a file that names others, or that simulator.set changes, may therefore have another hash than its original.")));
        }
        return new Page.Section("reproducing", "Reproducing it", blocks);
    }

    private static Map<String, String> inForce(Campaign campaign) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("seed", Long.toString(campaign.seed()));
        values.put(
                "run",
                Decimals.format(campaign.run().duration()) + " s, after a transient of "
                        + Decimals.format(campaign.run().transientTime()) + " s");
        values.put(
                "estimate",
                "extrapolation " + campaign.estimate().method().name() + ", confidence "
                        + Decimals.format(campaign.estimate().confidence()));
        return values;
    }

    private static Block tunings(List<Tuning> tunings) {
        return tunings.isEmpty()
                ? new Block.Text("The campaign was not tuned while it ran.")
                : Block.Table.of(
                        "Tuning changes",
                        "rl",
                        List.of("From iteration", "Change", "Since then"),
                        tunings.stream()
                                .map(tuning -> List.of(
                                        Integer.toString(tuning.firstIteration()),
                                        tuning.assignment(),
                                        tuning.inForce() ? "" : "overruled by the campaign file"))
                                .toList());
    }

    /** A row for each iteration that was planned under other settings than the one before, whether by a tuning or an edit of the file. */
    private static Block allocations(List<Iteration> iterations) {
        List<List<String>> rows = new ArrayList<>();
        List<String> before = List.of();
        for (Iteration iteration : iterations) {
            List<String> settings = List.of(
                    Integer.toString(iteration.budget()), iteration.allocation().inWords());
            if (!settings.equals(before)) {
                rows.add(List.of(Integer.toString(iteration.number()), settings.get(0), settings.get(1)));
            }
            before = settings;
        }
        return rows.isEmpty()
                ? new Block.Notes(List.of())
                : Block.Table.of("Planned under", "rrl", List.of("From iteration", "Budget", "Allocation"), rows);
    }
}
