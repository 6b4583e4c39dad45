package org.asis.campaign.file;

import java.util.List;
import java.util.stream.IntStream;
import org.asis.campaign.ChannelSettings;
import org.asis.campaign.yaml.Setting;
import org.asis.input.Spelling;
import org.asis.input.Wording;

/** How other keys name a channel: NAME stands for each of its extremes, and NAME:min for one. */
final class ChannelReference {
    private ChannelReference() {}

    /** The indices of the one or more channels that a text at {@code place} names. */
    static List<Integer> resolve(String text, Setting place, List<ChannelSettings> channels) {
        List<Integer> found = IntStream.range(0, channels.size())
                .filter(i ->
                        text.equalsIgnoreCase(channels.get(i).name()) || text.equalsIgnoreCase(full(channels.get(i))))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            throw place.fault(
                    "'" + text + "' is not among the campaign's channels",
                    Spelling.advice(
                            text,
                            channels.stream()
                                    .map(ChannelSettings::name)
                                    .distinct()
                                    .toList()));
        }
        return found;
    }

    /** As NAME:EXTREME. */
    static String full(ChannelSettings channel) {
        return channel.name() + ":" + Wording.keyword(channel.extreme());
    }
}
