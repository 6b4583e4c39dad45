package org.asis.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.campaign.Setup;
import org.asis.campaign.Study;
import org.asis.campaign.StudySummary;
import org.asis.campaign.Truth;
import org.asis.campaign.file.CampaignFile;
import org.asis.campaign.file.Purpose;
import org.asis.campaign.file.YamlText;
import org.asis.control.OutputFolder;
import org.asis.control.Provenances;
import org.asis.report.StudyReport;
import org.asis.report.content.StudyPage;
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
            description = "The folder for repeats.csv, summary.csv and report.html.")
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

    @Mixin
    private ExtrapolationsOption extrapolations;

    @Option(
            names = "--truth",
            paramLabel = "SOURCE",
            description =
                    "The true loads: a CSV file of channel, poe and load; CHANNEL[@POE]=LOAD; or 'database' for what all runs of a replay show. "
                            + "An analytic simulator needs none. May be repeated.")
    private List<String> truths = new ArrayList<>();

    @Mixin
    private ReportOption report;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(spec.commandLine());
        Counts.require("--repeats", repeats, 1, MAX_REPEATS);
        CampaignFile file = campaign.read();
        List<Setup> setups = setups(file);
        Setup first = setups.get(0);
        Campaign.Estimate estimate = first.campaign().estimate();
        List<Campaign.Method> methods = extrapolations.choose(estimate, List.of(estimate.method()));
        Truth truth = Truth.of(first, truths);
        OutputFolder.create(out);
        terminal.warnings(first.warnings());
        if (first.campaign().allocation().lookAhead().isEmpty()) {
            terminal.warnings(
                    List.of(
                            "allocation.lookAhead is auto, so the repeats equal runs with one slot. Give it a number to study more."));
        }
        List<Study.Case> cases;
        try (Bar bar = terminal.bar(repeats, "repeats")) {
            cases = Study.run(setups, methods, repeats, bar::step);
        }
        List<StudySummary> summaries = StudySummary.of(cases, truth);
        StudyReport.writeRepeats(out, cases, !budgets.isEmpty() || !allocations.isEmpty() || extrapolations.isGiven());
        StudyReport.writeSummary(out, summaries);
        List<String> warnings = StudyReport.warnings(cases);
        report.writeUnlessTaken(
                terminal,
                out,
                () -> StudyPage.of(
                        cases,
                        summaries,
                        Stream.concat(first.warnings().stream(), warnings.stream())
                                .toList(),
                        Provenances.of(file, first, truthFiles()),
                        ownOptions()));
        terminal.warnings(warnings);
        terminal.progress("Results are in " + out.resolve(StudyReport.FILE_NAME) + " and "
                + StudyReport.SUMMARY_FILE_NAME + "\n");
        terminal.result(first.campaign().name() + ": " + repeats + " repeats\n\n"
                + StudyReport.summary(summaries, cases.size()).stripTrailing() + "\n");
        return 0;
    }

    private Map<String, Path> truthFiles() {
        Map<String, Path> files = new LinkedHashMap<>();
        truths.stream()
                .filter(source -> new File(source).isFile())
                .forEach(source -> files.put("--truth " + source, Path.of(source)));
        return files;
    }

    /** The options that the settings do not hold, as they were given. */
    private List<String> ownOptions() {
        return Stream.of("--repeats", "--budgets", "--allocations", "--extrapolations", "--truth")
                .flatMap(name ->
                        spec.findOption(name).originalStringValues().stream().flatMap(value -> Stream.of(name, value)))
                .toList();
    }

    /** One for each allocation and budget. Each allocation is opened, and so checked, at the smallest budget. */
    private List<Setup> setups(CampaignFile file) {
        Set<String> rising = new LinkedHashSet<>();
        budgets.stream()
                .mapToLong(text -> (long)
                        Counts.number("--budgets", text, runs -> runs == Math.rint(runs), "whole numbers of runs"))
                .sorted()
                .forEach(runs -> rising.add(Long.toString(runs)));
        List<Setup> setups = new ArrayList<>();
        for (CampaignFile allocated : variants(file, "allocation.method", "--allocations", allocations)) {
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
                        .map(value -> file.with(key + "=" + YamlText.quote(value), flag + " " + value))
                        .toList();
    }
}
