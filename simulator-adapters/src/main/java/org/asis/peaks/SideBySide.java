package org.asis.peaks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works on several columns of peaks at once, with at most four threads, since a login node allows each user few. */
public final class SideBySide {
    private static final int MOST_THREADS = 4;

    private SideBySide() {}

    /** The results, in the order of the items. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        int parts = Math.min(MOST_THREADS, items.size());
        return IntStream.range(0, parts)
                .parallel()
                .mapToObj(part -> items.subList(part * items.size() / parts, (part + 1) * items.size() / parts).stream()
                        .map(work)
                        .toList())
                .flatMap(List::stream)
                .toList();
    }
}
