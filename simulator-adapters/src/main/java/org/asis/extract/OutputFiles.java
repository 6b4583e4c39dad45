package org.asis.extract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.input.InputException;
import org.asis.input.Limit;
import org.asis.series.Series;

/** Lists the time series among files and folders, each run once. */
public final class OutputFiles {
    private static final Pattern OUTPUT = Pattern.compile("(?i)(.*)\\.(outb|out|csv)(\\.gz)?", Pattern.DOTALL);
    /** What follows a run's name in the outputs of single modules, such as run.MD.out and run.MD.Line1.out. */
    private static final Pattern MODULE = Pattern.compile(
            "(.*?)\\.(AA|AD|BD|ED|ExtPtfm|FEAM|HD|IceD|IfW|MAP|MD|SD|SeaSt|SrvD)\\d*(\\..*)?", Pattern.DOTALL);

    /** Where a run has several files, the first of these kinds is the most exact. */
    private static final List<String> KINDS = List.of("outb", "out", "csv");

    private OutputFiles() {}

    /** The given files, and the outputs under the given folders in the order of their paths. */
    public static List<Path> under(List<Path> paths, Consumer<Finding> warnings) {
        Map<Path, Path> byRealPath = new LinkedHashMap<>();
        for (Path path : paths) {
            try {
                for (Path file : Files.isDirectory(path) ? inFolder(path, warnings) : List.of(path)) {
                    // A link that leads nowhere is refused by its own name when it is read.
                    byRealPath.putIfAbsent(Files.exists(file) ? file.toRealPath() : file, file);
                }
            } catch (IOException e) {
                throw InputException.unreadable(path, e);
            } catch (UncheckedIOException e) {
                throw InputException.unreadable(path, Objects.requireNonNull(e.getCause()));
            }
        }
        return List.copyOf(byRealPath.values());
    }

    private static List<Path> inFolder(Path folder, Consumer<Finding> warnings) throws IOException {
        List<Path> named;
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            named = all.filter(file -> !isHidden(folder.relativize(file))
                            && OUTPUT.matcher(file.getFileName().toString()).matches())
                    .filter(file -> !Files.isDirectory(file))
                    .limit(Limit.FILES.most() + 1)
                    .sorted()
                    .toList();
        }
        Limit.FILES.require(folder, named.size());
        Map<Boolean, List<Path>> series = named.parallelStream()
                .collect(Collectors.partitioningBy(file -> kind(file) == 0 || Series.isLabelled(file)));
        Map<Path, Path> byRun = new HashMap<>();
        for (Path file : Objects.requireNonNull(series.get(true))) {
            byRun.merge(run(file), file, (one, other) -> kind(other) < kind(one) ? other : one);
        }
        List<Path> outputs = byRun.values().stream()
                .filter(file -> !isOfModule(file, byRun.keySet()))
                .sorted()
                .toList();
        if (outputs.isEmpty()) {
            throw new InputException(
                    folder.toString(),
                    "the folder holds no time series",
                    "name a folder with .outb or .out files, or CSV files whose first column is named Time");
        }
        List<Path> strangers = Objects.requireNonNull(series.get(false)).stream()
                .filter(file -> !byRun.containsKey(run(file)))
                .toList();
        if (!strangers.isEmpty()) {
            warnings.accept(FindingType.NOT_TIME_SERIES.of(
                    strangers.size(), strangers.stream().map(folder::relativize).toList()));
        }
        return outputs;
    }

    private static boolean isHidden(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .anyMatch(i -> relative.getName(i).toString().startsWith("."));
    }

    private static boolean isOfModule(Path file, Set<Path> runs) {
        Matcher module = MODULE.matcher(part(file, 1));
        return module.matches() && runs.contains(file.resolveSibling(module.group(1)));
    }

    private static Path run(Path file) {
        return file.resolveSibling(part(file, 1));
    }

    private static int kind(Path file) {
        return KINDS.indexOf(part(file, 2).toLowerCase(Locale.ROOT));
    }

    private static String part(Path file, int group) {
        return OUTPUT.matcher(file.getFileName().toString()).replaceFirst("$" + group);
    }
}
