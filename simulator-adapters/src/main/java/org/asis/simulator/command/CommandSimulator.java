package org.asis.simulator.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.input.Decimals;
import org.asis.input.Sha256;
import org.asis.peaks.RunField;
import org.asis.peaks.Window;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.Input;
import org.asis.simulator.RunFault;
import org.asis.simulator.RunRequest;
import org.asis.simulator.program.InputFiles;
import org.asis.simulator.program.Program;
import org.asis.simulator.program.ProgramSimulator;

/** Starts a user's own program, whose exit code and output tell how the run ended. */
final class CommandSimulator extends ProgramSimulator {
    private static final String TURBULENCE = RunField.TURBULENCE.heading();
    private static final String OUTPUT = "output.csv";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    // EX_TEMPFAIL and EX_CONFIG of sysexits.h.
    private static final int MACHINE_FAULT = 75;
    private static final int DECK_FAULT = 78;

    private final CommandSpec spec;
    private final InputFiles files;

    CommandSimulator(CommandSpec spec, InputFiles files, ChannelChoice choice) {
        super(spec.settings(), choice);
        this.spec = spec;
        this.files = files;
    }

    @Override
    public Map<String, Input> inputs() {
        return files.byName();
    }

    @Override
    protected Ending solve(Path folder, RunRequest request, Window window) throws IOException, InterruptedException {
        files.writeTo(folder);
        Path output = folder.resolve(OUTPUT);
        // One of the user's files may be an old output.
        Files.deleteIfExists(output);
        Map<String, String> values = new HashMap<>(Map.of(
                "seed", Integer.toString(request.seed()),
                "output", output.toString(),
                "transient", Decimals.format(window.transientTime()),
                "duration", Decimals.format(window.duration()),
                "end", Decimals.format(window.end())));
        request.conditions().forEach((axis, value) -> values.put(axis, Decimals.format(value)));
        if (!Double.isNaN(request.turbulence())) {
            values.put("intensity", Decimals.format(RunRequest.intensityOf(request.turbulence(), request.wind())));
        }
        Program program = program(folder, values);
        Program.Exit exit = program.runIn(folder);
        if (exit.code() == MACHINE_FAULT || exit.code() == DECK_FAULT) {
            throw new RunFault(
                    exit.code() == DECK_FAULT ? RunFault.Kind.DECK : RunFault.Kind.MACHINE, program.describe(exit));
        }
        if (!Files.exists(output)) {
            throw new RunFault(RunFault.Kind.CRASH, program.describe(exit) + ", and wrote nothing to {output}");
        }
        return new Ending(output, exit.code() == 0 ? "" : program.describe(exit));
    }

    /** A program that is among the files runs from its copy in the run's folder. */
    private Program program(Path folder, Map<String, String> values) {
        List<String> command = new ArrayList<>(spec.command());
        command.replaceAll(argument -> PLACEHOLDER
                .matcher(argument)
                .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group()))));
        if (isAmongFiles()) {
            command.set(0, folder.resolve(command.get(0)).toString());
        } else if (Program.isPath(command.get(0))) {
            command.set(0, Path.of(spec.home()).resolve(command.get(0)).toString());
        }
        return new Program("command", command, spec.timeLimit(), "simulator.command");
    }

    private boolean isAmongFiles() {
        return files.has(spec.command().get(0).replaceFirst("^\\./", ""));
    }

    @Override
    protected List<Program> programsToStart() {
        return isAmongFiles() ? List.of() : List.of(program(Path.of(spec.home()), Map.of()));
    }

    @Override
    public Map<String, String> identity() {
        Map<String, String> identity = super.identity();
        identity.put("simulator.type", "command");
        identity.put("simulator.command", spec.command().toString());
        identity.put("simulator.files", Sha256.tagged(files.sha256()));
        return identity;
    }

    @Override
    public double longestTimeLimit() {
        return spec.timeLimit();
    }

    /** Each axis has a placeholder of its name. */
    @Override
    public boolean takesAxis(String name) {
        return true;
    }

    @Override
    public List<Finding> findings(List<String> axes) {
        List<Finding> findings = new ArrayList<>();
        Stream.concat(Stream.of("wind", "seed"), axes.stream())
                .distinct()
                .map(CommandSimulator::placeholdersOf)
                .filter(placeholders -> placeholders.stream().noneMatch(this::has))
                .forEach(lacking ->
                        findings.add(FindingType.COMMAND_LACKS_PLACEHOLDER.of(String.join(" or ", lacking))));
        if (!axes.contains(TURBULENCE) && placeholdersOf(TURBULENCE).stream().anyMatch(this::has)) {
            findings.add(
                    FindingType.UNFILLED_PLACEHOLDER.of(TURBULENCE, String.join(" and ", placeholdersOf(TURBULENCE))));
        }
        return findings;
    }

    /** Any one of these tells the program a value. */
    private static List<String> placeholdersOf(String name) {
        return name.equals(TURBULENCE) ? List.of("{turbulence}", "{intensity}") : List.of("{" + name + "}");
    }

    private boolean has(String placeholder) {
        return spec.command().stream().anyMatch(argument -> argument.contains(placeholder));
    }
}
