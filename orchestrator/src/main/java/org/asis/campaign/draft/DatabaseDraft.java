package org.asis.campaign.draft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.asis.extract.ArchivedRun;
import org.asis.extract.FilePeaks;
import org.asis.extract.NamePattern;
import org.asis.extract.OutputFiles;
import org.asis.input.Decimals;
import org.asis.input.Heading;
import org.asis.model.TenMinutes;
import org.asis.peaks.ChannelNames;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.RunField;
import org.asis.peaks.Window;
import org.asis.series.Series;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.PeaksDatabase;
import org.asis.simulator.replay.ReplaySpec;
import org.asis.simulator.replay.TableSource;

/**
 * Drafts a campaign that replays a table or a folder of outputs, with bins and lengths that fit its runs.
 *
 * @param simulator the lines of the {@code simulator} section so far
 */
record DatabaseDraft(Path source, Draft.Hints hints, List<String> simulator) {
    private static final Pattern MOMENT_UNIT = Pattern.compile("[kM]?N.?m");

    static Draft of(Path source, Draft.Hints hints) {
        List<String> simulator = new ArrayList<>(List.of("type: replay", "database: " + hints.path(source)));
        DatabaseDraft draft = new DatabaseDraft(source, hints, simulator);
        return Files.isDirectory(source) ? draft.ofFolder() : draft.ofTable();
    }

    private Draft ofTable() {
        hints.means().ifPresent(means -> simulator.add("means: " + hints.path(means)));
        hints.wind().ifPresent(column -> simulator.add("columns: {wind: " + Draft.quote(column) + "}"));
        String wind = hints.wind().orElse(RunField.WIND.heading());
        ReplaySpec.Mapping mapping = new ReplaySpec.Mapping(
                hints.wind()
                        .map(column -> Map.of(RunField.WIND.heading(), column))
                        .orElse(Map.of()),
                hints.means().map(Path::toString).orElse(""),
                hints.channels().isEmpty() ? wind : hints.channels().get(0));
        PeaksDatabase database = new TableSource(source, mapping, false).read(ChannelChoice.ALL);
        double duration =
                database.has(RunField.RUN_DURATION) ? database.get(RunField.RUN_DURATION, 0) : TenMinutes.SECONDS;
        String block =
                database.blocksPerRun() > 1 ? ", block: " + Decimals.format(duration / database.blocksPerRun()) : "";
        List<Heading> channels = database.columns().stream()
                .filter(column -> !column.minima() && !column.channel().equalsIgnoreCase(wind))
                .map(PeakColumn::heading)
                .toList();
        return draft("{duration: " + Decimals.format(duration) + block + "}", channels, database.winds());
    }

    private Draft ofFolder() {
        hints.wind().ifPresent(channel -> simulator.add("windChannel: " + Draft.quote(channel)));
        hints.namePattern().ifPresent(pattern -> simulator.add("namePattern: " + Draft.quote(pattern)));
        NamePattern names = NamePattern.of(hints.namePattern().orElse(null), "--name-pattern");
        List<Path> files = OutputFiles.under(List.of(source), warning -> {});
        List<ArchivedRun> runs = ArchivedRun.readAll(
                files, Window.WHOLE_FILE, List.of(), false, hints.wind().orElse(""), names, false);
        runs.forEach(run -> run.requireWind("add --wind NAME or --name-pattern PATTERN"));
        ArchivedRun usual = runs.stream()
                .sorted(Comparator.comparingDouble(run -> run.found().seconds()))
                .toList()
                .get(runs.size() / 2);
        double[] winds = runs.stream().mapToDouble(ArchivedRun::wind).toArray();
        try (Series series = Series.open(usual.file())) {
            return draft(lengths(usual.found()), series.channels(), winds);
        }
    }

    /** The last ten minutes of a file, or several times that, or all of a shorter one. */
    private static String lengths(FilePeaks file) {
        double tens = Math.floor((file.seconds() + 1) / TenMinutes.SECONDS);
        double duration = tens > 0 ? tens * TenMinutes.SECONDS : Math.max(1, Math.floor(file.seconds()));
        double transientTime = Math.max(0, Math.floor(file.start() + file.seconds() + (tens > 0 ? 0.5 : 0) - duration));
        return "{duration: " + Decimals.format(duration) + ", transient: " + Decimals.format(transientTime)
                + ", block: " + Decimals.format(tens > 0 ? 60 : duration) + "}";
    }

    private Draft draft(String run, List<Heading> channels, double[] winds) {
        List<String> offered = channels.stream()
                .map(Heading::name)
                .filter(ChannelNames::fitsHeader)
                .distinct()
                .toList();
        Set<String> moments = channels.stream()
                .filter(channel -> MOMENT_UNIT.matcher(channel.unit()).matches())
                .map(Heading::name)
                .collect(Collectors.toSet());
        DraftBins bins = DraftBins.of(winds);
        List<String> chosen = hints.choose(source, offered, moments::contains);
        return new Draft(
                bins.yaml(),
                run,
                chosen.stream()
                        .map(name -> new Draft.Channel(name, "extreme: max", ""))
                        .toList(),
                offered,
                simulator,
                "",
                DraftBins.RUNS_PER_BIN,
                Math.max(Draft.RUNS, bins.leastRuns()),
                List.of());
    }
}
