package org.asis.simulator;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Map;

/** All that sets a campaign's simulator up, but for the files that it reads. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public interface SimulatorSpec {
    /** Sets the simulator up from the user's files, or throws {@link org.asis.input.InputException}. */
    Simulator open(ChannelChoice choice);

    /** Sets up one that makes the same runs from another's {@link Simulator#inputs}, and opens no file. */
    Simulator openFrom(Map<String, Input> inputs);
}
