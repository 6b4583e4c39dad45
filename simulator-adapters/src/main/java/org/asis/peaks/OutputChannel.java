package org.asis.peaks;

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
public record OutputChannel(String name, List<String> components) {
    /** The section of an identity that has a key for each resultant. */
    public static final String RESULTANTS = "resultant.";

    public static OutputChannel plain(String name) {
        return new OutputChannel(name, List.of());
    }

    /** The definitions of the resultants among some channels, for a simulator's identity. */
    public static Map<String, String> identityOf(List<OutputChannel> channels) {
        return channels.stream()
                .filter(OutputChannel::computed)
                .collect(Collectors.toMap(
                        channel -> RESULTANTS + channel.name().toLowerCase(Locale.ROOT),
                        channel -> channel.components().stream()
                                .map(name -> name.toLowerCase(Locale.ROOT))
                                .sorted()
                                .collect(Collectors.joining(", ", "[", "]"))));
    }

    /** Whether it is computed from two others. */
    public boolean computed() {
        return !components.isEmpty();
    }
}
