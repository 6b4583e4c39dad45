package org.asis.simulator.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.asis.extract.ArchivedRun;
import org.asis.extract.DuplicateOutputs;
import org.asis.extract.NamePattern;
import org.asis.extract.OutputFiles;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.input.Decimals;
import org.asis.input.InputException;
import org.asis.input.Sha256;
import org.asis.input.Wording;
import org.asis.peaks.OutputChannel;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.Peaks;
import org.asis.peaks.Placeholders;
import org.asis.peaks.RunField;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.PeaksDatabase;

/** The runs of a folder of time series, in the order of their paths. One that ends early is a failed run. */
final class FolderSource implements Source {
    private final Path folder;
    private final ReplaySpec.Outputs outputs;
    private final List<Finding> warnings = new ArrayList<>();
    private final List<Path> files;
    private final boolean turbulence;

    FolderSource(Path folder, ReplaySpec.Outputs outputs, boolean turbulence) {
        this.turbulence = turbulence;
        this.folder = folder;
        this.outputs = outputs;
        this.files = OutputFiles.under(List.of(folder), warnings::add);
    }

    @Override
    public PeaksDatabase read(ChannelChoice choice) {
        Optional<NamePattern> names = Optional.of(outputs.namePattern())
                .filter(text -> !text.isEmpty())
                .map(text -> NamePattern.of(text, "key simulator.namePattern"));

        List<ArchivedRun> runs = ArchivedRun.readAll(
                files,
                outputs.window(),
                outputs.channels(),
                choice.keepOthers(),
                outputs.windChannel(),
                names,
                turbulence);
        check(runs);
        Map<RunField, double[]> fields = new EnumMap<>(Map.of(
                RunField.WIND, runs.stream().mapToDouble(ArchivedRun::wind).toArray(),
                RunField.SEED, runs.stream().mapToDouble(ArchivedRun::seed).toArray(),
                RunField.STATUS,
                        runs.stream()
                                .mapToDouble(run -> run.found().failed() ? 1 : 0)
                                .toArray()));
        if (turbulence) {
            runs.forEach(
                    run -> run.requireTurbulence(
                            "name the wind's channel in simulator.windChannel, or give simulator.namePattern, as in 'ti{intensity}_'"));
            fields.put(
                    RunField.TURBULENCE,
                    runs.stream().mapToDouble(ArchivedRun::turbulence).toArray());
            if (!NamePattern.givesTurbulence(names)
                    && runs.stream().anyMatch(run -> run.found().failed())) {
                warnings.add(FindingType.SHORT_RUN_TURBULENCE.of());
            }
        }
        Map<PeakColumn, double[]> peaks = columns(runs);
        peaks.entrySet().stream()
                .limit(2L * outputs.channels().size())
                .flatMap(column -> Placeholders.find(
                        column.getKey().heading().name(),
                        column.getValue(),
                        row -> "in "
                                + files.get(row / outputs.window().blocks()).getFileName())
                        .stream())
                .forEach(warnings::add);
        return new PeaksDatabase(
                fields,
                peaks,
                peaks.keySet().stream().map(PeakColumn::channel).distinct().toList(),
                outputs.window().blocks(),
                warnings);
    }

    private void check(List<ArchivedRun> runs) {
        runs.forEach(run -> run.requireWind(
                "name the wind's channel in simulator.windChannel, or give simulator.namePattern, as in 'ws{wind}_'"));
        List<String> failures = runs.stream()
                .filter(run -> run.found().failed())
                .map(ArchivedRun::failure)
                .toList();
        if (failures.size() == runs.size()) {
            throw new InputException(
                    folder.toString(),
                    "no output is a finished run: " + Wording.few(failures),
                    "set run.transient and run.duration to those of the outputs, in simulation time");
        }
        if (!failures.isEmpty()) {
            warnings.add(FindingType.UNFINISHED_OUTPUTS__REPLAYED.of(failures.size(), failures));
        }
        DuplicateOutputs.among(runs, outputs.channels().size()).ifPresent(warnings::add);
        List<Path> longer = runs.stream()
                .filter(run -> !run.found().failed()
                        && run.found().surplus() >= outputs.window().block())
                .map(run -> run.file().getFileName())
                .toList();
        if (!longer.isEmpty()) {
            warnings.add(FindingType.LONG_OUTPUTS__REPLAYED.of(longer.size(), longer));
        }
    }

    /** The wanted columns, and the others that every finished run has in one unit. */
    private Map<PeakColumn, double[]> columns(List<ArchivedRun> runs) {
        int blocks = outputs.window().blocks();
        int wanted = 2 * outputs.channels().size();
        List<Peaks> first = runs.stream()
                .filter(run -> !run.found().failed())
                .findFirst()
                .orElseThrow()
                .found()
                .peaks();
        Map<PeakColumn, double[]> columns = new LinkedHashMap<>();
        for (int column = 0; column < first.size(); column++) {
            PeakColumn name = first.get(column).column();
            double[] values = new double[runs.size() * blocks];
            Arrays.fill(values, Double.NaN);
            boolean inAll = true;
            for (int run = 0; run < runs.size() && inAll; run++) {
                List<Peaks> own = runs.get(run).found().peaks();
                Optional<Peaks> peaks = column < own.size()
                                && (column < wanted || own.get(column).column().equals(name))
                        ? Optional.of(own.get(column))
                        : own.stream()
                                .filter(other -> other.column().isSameAs(name)
                                        && other.column().hasUnitOf(name))
                                .findFirst();
                double[] reached = peaks.map(Peaks::values).orElse(new double[0]);
                System.arraycopy(reached, 0, values, run * blocks, reached.length);
                inAll = peaks.isPresent() || runs.get(run).found().failed();
            }
            if (inAll) {
                columns.put(name, values);
            }
        }
        return columns;
    }

    @Override
    public Map<String, String> identity() {
        Sha256 hash = new Sha256();
        files.parallelStream()
                .map(file -> folder.relativize(file) + " " + Sha256.of(file))
                .forEachOrdered(hash::add);
        Map<String, String> identity = new TreeMap<>(OutputChannel.identityOf(outputs.channels()));
        identity.put("simulator.database", Sha256.tagged(hash.hex()));
        identity.put("simulator.windChannel", "'" + outputs.windChannel() + "'");
        identity.put("simulator.namePattern", "'" + outputs.namePattern() + "'");
        identity.put("run.block", Decimals.format(outputs.window().block()));
        return identity;
    }
}
