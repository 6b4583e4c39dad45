package org.asis.cli.command;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asis.cli.option.FlagValues;
import org.asis.cli.option.ThresholdOptions;
import org.asis.cli.terminal.Terminal;
import org.asis.extract.ArchiveCheck;
import org.asis.extract.ArchivedRun;
import org.asis.extract.NamePattern;
import org.asis.extract.OutputFiles;
import org.asis.extract.OverThreshold;
import org.asis.finding.Finding;
import org.asis.input.InputException;
import org.asis.input.Limit;
import org.asis.output.csv.PeaksListing;
import org.asis.peaks.ChannelNames;
import org.asis.peaks.OutputChannel;
import org.asis.peaks.Window;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code asis peaks}. */
@Command(name = "peaks", sortOptions = false)
public final class PeaksCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "Time series, or folders to search for them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--channel", paramLabel = "NAME", arity = "1..*", description = "The channels to read.")
    private List<String> channels = new ArrayList<>();

    @Option(names = "--resultant", paramLabel = "NAME=X,Y", description = "A channel that is the length of two others.")
    private List<String> resultants = new ArrayList<>();

    @Option(names = "--transient", paramLabel = "S", description = "Drops the rows up to this simulation time.")
    private @Nullable String transientTime;

    @Option(
            names = "--block",
            paramLabel = "S",
            description = "The seconds that one peak covers. Default: the whole file.")
    private @Nullable String block;

    @Option(
            names = "--duration",
            paramLabel = "S",
            description = "The seconds after the transient that a finished run has.")
    private @Nullable String duration;

    @Option(
            names = "--keep-failed",
            description = "Marks a file that ends early or turns into NaN as failed. Default: refuses it.")
    private boolean keepFailed;

    @Option(
            names = "--wind-channel",
            paramLabel = "NAME",
            description = "The channel whose mean is the wind. Default: Wind1VelX, WindVxi or wind.")
    private String windChannel = "";

    @Option(
            names = "--name-pattern",
            paramLabel = "PATTERN",
            description = "Takes wind, turbulence, intensity or seed from the path, as in 'ws{wind}_*_s{seed}'.")
    private @Nullable String namePattern;

    @Option(names = "--turbulence", description = "Adds a column with the wind channel's standard deviation.")
    private boolean withTurbulence;

    @Mixin
    private ThresholdOptions threshold;

    @Override
    public int run(Terminal terminal) throws IOException {
        terminal.interruption()
                .adviseWith("Stopped, so the table is not whole. To start again, with the output sent where it went:");
        Window window = window();
        List<OutputChannel> wanted = wanted();
        Optional<OverThreshold> rule = threshold.rule(block != null);
        NamePattern names = NamePattern.of(namePattern, "--name-pattern");
        boolean turbulence = withTurbulence || names.givesTurbulence();
        if (names.givesAll(turbulence) && !windChannel.isEmpty()) {
            throw new InputException(
                    "--wind-channel " + windChannel, "--name-pattern gives the wind too", "keep one of the two");
        }
        List<Finding> warnings = new ArrayList<>();
        List<ArchivedRun> runs = ArchivedRun.readAll(
                OutputFiles.under(paths, warnings::add), window, wanted, false, windChannel, names, turbulence);
        if (turbulence) {
            runs.forEach(
                    run -> run.requireTurbulence("add --wind-channel NAME, or a --name-pattern with {turbulence}"));
        }
        warnings.addAll(new ArchiveCheck(runs, window, wanted).forListing(keepFailed));
        terminal.findings(warnings);
        Writer out = terminal.table();
        if (rule.isPresent()) {
            PeaksListing.overThreshold(
                    out,
                    runs,
                    runs.parallelStream()
                            .map(run -> wanted.stream()
                                    .map(channel -> rule.get().read(run.file(), window, channel))
                                    .toList())
                            .toList());
        } else {
            PeaksListing.blocks(out, runs, 1);
        }
        terminal.requireWritten();
        return 0;
    }

    private Window window() {
        Window window = new Window(
                transientTime == null
                        ? Double.NEGATIVE_INFINITY
                        : FlagValues.number("--transient", transientTime, time -> true, "seconds"),
                length("--duration", duration),
                length("--block", block));
        if (!window.hasWholeBlocks()) {
            throw new InputException(
                    "--block " + block,
                    "a run of " + duration + " s does not split into whole blocks",
                    "choose a --block that divides --duration");
        }
        if (duration != null) {
            Limit.BLOCKS.require("--block " + block, window.blocks());
        }
        return window;
    }

    private static double length(String flag, @Nullable String text) {
        return text == null
                ? Double.POSITIVE_INFINITY
                : FlagValues.number(flag, text, seconds -> seconds > 0, "seconds above 0");
    }

    private List<OutputChannel> wanted() {
        // Files that follow --channel are taken for further channels.
        while (channels.size() > 1
                && new File(channels.get(channels.size() - 1)).exists()
                && (paths.isEmpty() || !channels.get(channels.size() - 1).matches("\\w+"))) {
            paths.add(0, Path.of(channels.remove(channels.size() - 1)));
        }
        if (paths.isEmpty() || (channels.isEmpty() && resultants.isEmpty())) {
            throw new InputException(
                    "asis peaks",
                    "it needs " + (paths.isEmpty() ? "a file that exists" : "a channel"),
                    "write it as: asis peaks FILE... --channel NAME...");
        }
        Map<String, OutputChannel> wanted = new LinkedHashMap<>();
        for (OutputChannel channel : Stream.concat(
                        channels.stream().map(OutputChannel::plain),
                        resultants.stream().map(PeaksCommand::resultant))
                .toList()) {
            OutputChannel earlier = wanted.putIfAbsent(channel.name().toLowerCase(Locale.ROOT), channel);
            if (!ChannelNames.fitsHeader(channel.name()) || (earlier != null && channel.computed())) {
                throw new InputException(
                        "channel '" + channel.name() + "'",
                        "it cannot be told from another column of the peaks CSV",
                        channel.computed()
                                ? "give the resultant another name"
                                : "ask for it as " + channel.name() + "#1");
            }
        }
        return List.copyOf(wanted.values());
    }

    private static OutputChannel resultant(String text) {
        Matcher parts = Pattern.compile("([^=]+)=([^,]+),([^,]+)").matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    "--resultant " + text,
                    "this is not NAME=X,Y",
                    "write it as in --resultant TwrBsM=TwrBsMxt,TwrBsMyt");
        }
        return new OutputChannel(
                parts.group(1).strip(),
                List.of(parts.group(2).strip(), parts.group(3).strip()));
    }
}
