package org.asis.series;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files of one run, which differ only in their endings. */
final class Siblings {
    private Siblings() {}

    /** A file's name without its ending, and then with it, for a program that was told to add its own. */
    static List<String> stemsOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return Stream.of(name.replaceFirst("(?<=.)\\.[^.]*$", ""), name)
                .distinct()
                .toList();
    }

    /** The file beside another with one of its stems and this ending, in lower or upper case. */
    static Optional<Path> of(Path file, String ending) {
        return stemsOf(file).stream()
                .flatMap(stem -> Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                        .map(each -> file.resolveSibling(stem + "." + each)))
                .filter(other -> Files.isRegularFile(other) && !other.equals(file))
                .findFirst();
    }

    static boolean endsWith(Path file, String pattern) {
        return String.valueOf(file.getFileName()).matches("(?is).*\\.(" + pattern + ")");
    }
}
