package org.asis.campaign.strata;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.asis.input.Decimals;
import org.jspecify.annotations.Nullable;

/** A bin, or one of its strata, as a user named it. A whole bin has no {@code number}. */
public record Pick(double wind, @Nullable Integer number, List<Integer> strata) {
    /** The one way to spell it. */
    public String key() {
        return Decimals.format(wind) + (number == null ? "" : "/" + number);
    }

    /** Whole runs by stratum, as even as can be. The last strata get what is left over. */
    public Map<Integer, Integer> spread(int runs) {
        Map<Integer, Integer> shares = new TreeMap<>();
        for (int i = Math.max(0, strata.size() - runs); i < strata.size(); i++) {
            shares.put(strata.get(i), (runs + i) / strata.size());
        }
        return shares;
    }
}
