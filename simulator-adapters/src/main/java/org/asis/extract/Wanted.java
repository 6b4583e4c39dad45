package org.asis.extract;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A channel to take from a time series.
 *
 * @param name its name
 * @param components for a resultant, the two channels whose length it is at each time step; otherwise none
 */
public record Wanted(String name, List<String> components) {
    /** What a resultant's key in an identity starts with. */
    public static final String IDENTITY_PREFIX = "resultant ";

    public static Wanted plain(String name) {
        return new Wanted(name, List.of());
    }

    /** The definitions of the resultants among some channels, for a simulator's identity. */
    public static Map<String, String> identityOf(List<Wanted> channels) {
        return channels.stream()
                .filter(Wanted::computed)
                .collect(Collectors.toMap(
                        channel -> IDENTITY_PREFIX + channel.name().toLowerCase(Locale.ROOT),
                        channel -> channel.components().stream()
                                .map(name -> name.toLowerCase(Locale.ROOT))
                                .sorted()
                                .collect(Collectors.joining(" and "))));
    }

    /** Whether it is computed from two others. */
    public boolean computed() {
        return !components.isEmpty();
    }
}
