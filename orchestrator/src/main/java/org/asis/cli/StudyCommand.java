package org.asis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.asis.campaign.Campaign;
import org.asis.campaign.Setup;
import org.asis.campaign.Study;
import org.asis.campaign.StudySummary;
import org.asis.campaign.Truth;
import org.asis.campaign.file.CampaignFile;
import org.asis.campaign.file.Purpose;
import org.asis.control.OutputFolder;
import org.asis.input.InputException;
import org.asis.input.Spelling;
import org.asis.report.StudyReport;
import org.asis.simulator.Simulator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code asis study}. */
@Command(
        name = "study",
        description =
                "Repeats the campaign in process, and gives the bias, error and coverage. Repeat r, from 0, equals 'run' with seed + r.")
final class StudyCommand implements Callable<Integer> {
    private static final int MAX_REPEATS = 10_000_000;
    private static final long PROGRESS_NANOS = 2_000_000_000L;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Mixin
    private CampaignOptions campaign;

    @Option(names = "--repeats", paramLabel = "R", required = true, description = "How many campaigns to run.")
    private int repeats;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for repeats.csv and summary.csv.")
    private Path out;

    @Option(
            names = "--budgets",
            paramLabel = "RUNS",
            split = ",",
            description = "Studies each of these as stop.maxRuns.")
    private List<String> budgets = new ArrayList<>();

    @Option(
            names = "--allocations",
            paramLabel = "NAME",
            split = ",",
            description = "Studies each of these as allocation.method.")
    private List<String> allocations = new ArrayList<>();

    @Option(
            names = "--extrapolations",
            paramLabel = "NAME",
            split = ",",
            description = "Studies each of these as estimate.extrapolation; 'all' for every one.")
    private List<String> extrapolations = new ArrayList<>();

    @Option(
            names = "--truth",
            paramLabel = "SOURCE",
            description =
                    "The true loads: a CSV file of channel, poe and load; CHANNEL[@POE]=LOAD; or 'database' for what all runs of a replay show. "
                            + "An analytic simulator needs none. May be repeated.")
    private List<String> truths = new ArrayList<>();

    private int done;
    private long reportedAt = System.nanoTime();

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(spec.commandLine());
        Counts.require("--repeats", repeats, 1, MAX_REPEATS);
        List<Setup> setups = setups();
        Setup first = setups.get(0);
        List<Campaign.Method> methods = methods(first.campaign().estimate());
        Truth truth = Truth.of(first, truths);
        OutputFolder.create(out);
        terminal.warnings(first.warnings());
        if (first.campaign().allocation().lookAhead().isEmpty()) {
            terminal.warnings(
                    List.of(
                            "allocation.lookAhead is auto, so the repeats equal runs with one slot. Give it a number to study more."));
        }
        List<Study.Case> cases = Study.run(setups, methods, repeats, () -> countRepeat(terminal));
        List<StudySummary> summaries = StudySummary.of(cases, truth);
        StudyReport.writeRepeats(out, cases, !(budgets.isEmpty() && allocations.isEmpty() && extrapolations.isEmpty()));
        StudyReport.writeSummary(out, summaries);
        terminal.warnings(StudyReport.warnings(cases));
        terminal.log("Results are in " + out.resolve(StudyReport.FILE_NAME) + " and " + StudyReport.SUMMARY_FILE_NAME
                + "\n");
        terminal.result(first.campaign().name() + ": " + repeats + " repeats\n\n"
                + StudyReport.summary(summaries, cases.size()).stripTrailing() + "\n");
        return 0;
    }

    /** One for each allocation and budget. Each allocation is opened, and so checked, at the smallest budget. */
    private List<Setup> setups() {
        Set<String> rising = new LinkedHashSet<>();
        budgets.stream()
                .mapToLong(text -> (long)
                        Counts.number("--budgets", text, runs -> runs == Math.rint(runs), "whole numbers of runs"))
                .sorted()
                .forEach(runs -> rising.add(Long.toString(runs)));
        List<Setup> setups = new ArrayList<>();
        for (CampaignFile allocated : variants(campaign.read(), "allocation.method", "--allocations", allocations)) {
            List<CampaignFile> files = variants(allocated, "stop.maxRuns", "--budgets", rising);
            Setup opened = files.get(0).open(Purpose.STUDY);
            Simulator simulator = (setups.isEmpty() ? opened : setups.get(0)).simulator();
            for (int i = 0; i < files.size(); i++) {
                Campaign settings = i == 0 ? opened.campaign() : files.get(i).retune(opened.campaign());
                setups.add(new Setup(settings, simulator, opened.sources(), opened.warnings()));
            }
        }
        return setups;
    }

    private static List<CampaignFile> variants(CampaignFile file, String key, String flag, Collection<String> values) {
        return values.isEmpty()
                ? List.of(file)
                : values.stream()
                        .map(String::strip)
                        .distinct()
                        .map(value -> file.with(key + "='" + value.replace("'", "''") + "'", flag + " " + value))
                        .toList();
    }

    private List<Campaign.Method> methods(Campaign.Estimate estimate) {
        if (extrapolations.isEmpty()) {
            return List.of(estimate.method());
        }
        Set<Campaign.Method> chosen = new LinkedHashSet<>();
        for (String name : extrapolations) {
            List<Campaign.Method> named = estimate.methods().stream()
                    .filter(method ->
                            name.strip().equalsIgnoreCase("all") || name.strip().equalsIgnoreCase(method.name()))
                    .toList();
            if (named.isEmpty()) {
                throw new InputException(
                        "--extrapolations " + name,
                        "there is no such extrapolation",
                        Spelling.advice(
                                name,
                                estimate.methods().stream()
                                        .map(Campaign.Method::name)
                                        .toList()));
            }
            chosen.addAll(named);
        }
        return List.copyOf(chosen);
    }

    private synchronized void countRepeat(Terminal terminal) {
        done++;
        if (System.nanoTime() - reportedAt > PROGRESS_NANOS) {
            reportedAt = System.nanoTime();
            terminal.log(done + "/" + repeats + " repeats");
        }
    }
}
