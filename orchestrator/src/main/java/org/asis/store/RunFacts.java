package org.asis.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Map;
import org.asis.simulator.Preparation;
import org.asis.simulator.Simulator;
import org.jspecify.annotations.Nullable;

/**
 * What holds for all of a campaign's runs, and outlasts its deck. Its fields are part of the store's format.
 *
 * @param conditions those that the simulator's inputs give the runs, in words and by name
 * @param windAboveRated the lowest wind of a bin at which the turbine is known to be above rated
 */
public record RunFacts(
        Preparation preparation,
        Map<String, String> conditions,
        @JsonSetter(nulls = Nulls.SET) @Nullable Double windAboveRated) {
    /** Prepares a simulator, and asks it. */
    public static RunFacts of(Simulator simulator, Preparation preparation) {
        simulator.prepare(preparation);
        return new RunFacts(
                preparation,
                simulator.describeConditions(),
                simulator.windAboveRated().stream().boxed().findAny().orElse(null));
    }
}
