package org.asis.simulator;

import java.util.List;

/**
 * The channels to open a simulator for.
 *
 * @param required channels, in any letter case, whose faults are errors
 * @param keepOthers whether to supply every other sound channel too
 */
public record ChannelChoice(List<String> required, boolean keepOthers) {
    /** Every sound channel. */
    public static final ChannelChoice ALL = new ChannelChoice(List.of(), true);

    public boolean requires(String channel) {
        return required.stream().anyMatch(channel::equalsIgnoreCase);
    }
}
