package org.asis.peaks;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A channel to take from a time series.
 *
 * @param name its name
 * @param components for a resultant, the two channels whose length it is at each time step; otherwise none
 * @param largestOf the channels of which it is the most extreme, if it is such a channel
 */
public record OutputChannel(
        String name,
        List<String> components,

        @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> largestOf) {
    /** The section of an identity that has a key for each computed channel. */
    public static final String RESULTANTS = "resultant.";

    public OutputChannel(String name, List<String> components) {
        this(name, components, List.of());
    }

    public static OutputChannel plain(String name) {
        return new OutputChannel(name, List.of());
    }

    /** The definitions of the computed channels among some, for a simulator's identity. */
    public static Map<String, String> identityOf(List<OutputChannel> channels) {
        return channels.stream()
                .filter(OutputChannel::computed)
                .collect(Collectors.toMap(
                        channel -> RESULTANTS + channel.name().toLowerCase(Locale.ROOT),
                        channel -> channel.sources().stream()
                                .map(name -> name.toLowerCase(Locale.ROOT))
                                .sorted()
                                .collect(Collectors.joining(
                                        ", ", channel.largestOf.isEmpty() ? "[" : "largestOf [", "]"))));
    }

    /** Whether it is computed from others. */
    public boolean computed() {
        return !components.isEmpty() || !largestOf.isEmpty();
    }

    /** The outputs that it is read from. */
    public List<String> sources() {
        return !components.isEmpty() ? components : largestOf.isEmpty() ? List.of(name) : largestOf;
    }
}
