package org.asis.simulator;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Something that sorts a database's runs into a few groups: a column of its table, or a part of its files' paths.
 *
 * @param column the column, or empty for the paths
 * @param decisive whether it names a load case, a turbine or a channel, so that its groups cannot be one population
 * @param values the groups' names, as {@code simulator.rows} or {@code simulator.files} would select them
 * @param groups each run's index among those. Never modified.
 */
@SuppressWarnings("ArrayRecordComponent")
public record RunLabel(String column, boolean decisive, List<String> values, int[] groups) {
    private static final int MOST_GROUPS = 100;

    /** The parts of a name that tell a load case, a turbine of a farm, a model of turbulence, and a turbine that is not running. */
    private static final List<Pattern> DECISIVE_PARTS = Stream.of(
                    "(?i)dlc[-_ ]?\\d[._p]?\\d",
                    "(?i)\\.T\\d+\\.|(?<![a-z])(wtg?|turbine)[-_]?\\d+\\D",
                    "(?i)(?<![a-z])(ntm|etm|ewm|eog|ecd)(?![a-z])",
                    "(?i)parked|idling")
            .map(Pattern::compile)
            .toList();

    /** Runs may differ in these, and are still of one load case. */
    private static final Pattern CONDITION = Pattern.compile(
            "(?i).*(yaw|dir|seed|wave|turbulence|intensity|shear).*|(ti|hs|tp|s|ws|wsp|wind|u|v)[-_ \\d.p]*");

    /** The label of so many runs' names, if they fall into two or more groups and not too many. */
    public static Optional<RunLabel> of(String column, boolean decisive, int runs, IntFunction<String> name) {
        Map<String, Integer> indices = new LinkedHashMap<>();
        int[] groups = new int[runs];
        for (int run = 0; run < runs && indices.size() <= MOST_GROUPS; run++) {
            groups[run] = indices.computeIfAbsent(name.apply(run), unseen -> indices.size());
        }
        return indices.size() < 2 || indices.size() > MOST_GROUPS
                ? Optional.empty()
                : Optional.of(new RunLabel(column, decisive, List.copyOf(indices.keySet()), groups));
    }

    /** The labels that parts of the runs' names give, such as dlc13. A name without such a part is in the group "others". */
    public static List<RunLabel> inNames(String column, int runs, IntFunction<String> name) {
        return DECISIVE_PARTS.stream()
                .flatMap(part -> of(column, true, runs, run -> {
                            Matcher found = part.matcher(name.apply(run));
                            return found.find() ? "*" + found.group().toLowerCase(Locale.ROOT) + "*" : "others";
                        })
                        .stream())
                .toList();
    }

    /** Whether a column or a folder is named for a condition that varies within a load case. */
    public static boolean isCondition(String name) {
        return CONDITION.matcher(name).matches();
    }

    /** The group that is most likely meant: that of DLC 1.1, or else the first by name. */
    public String usual() {
        return values.stream()
                .min(Comparator.comparing((String value) -> !value.matches("(?i)\\D*1[._p]?1\\D*|\\*?ntm\\*?"))
                        .thenComparing(value -> value.matches("(?i).*(park|idl).*"))
                        .thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
    }

    /** The key of the section {@code simulator} that selects that group, with its value. */
    public String selection() {
        String key = column.isEmpty() ? "files" : "rows";
        boolean byExclusion = usual().equals("others");
        String chosen = byExclusion
                ? values.stream()
                        .filter(value -> !value.equals("others"))
                        .map(RunLabel::quoted)
                        .toList()
                        .toString()
                : quoted(usual());
        return (byExclusion ? column.isEmpty() ? "skipFiles" : "skipRows" : key) + ": "
                + (column.isEmpty() ? chosen : "{" + quoted(column) + ": " + chosen + "}");
    }

    private static String quoted(String text) {
        return "'" + text.replaceAll("\\p{Cc}", "?").replace("'", "''") + "'";
    }
}
