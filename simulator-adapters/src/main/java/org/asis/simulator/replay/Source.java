package org.asis.simulator.replay;

import java.util.Map;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.PeaksDatabase;

/** Where a replay's runs come from. */
interface Source {
    /** Reads the runs, or throws {@link InputException}. */
    PeaksDatabase read(ChannelChoice choice);

    /** What decides the runs, by campaign key. It reads every byte. */
    Map<String, String> identity();
}
