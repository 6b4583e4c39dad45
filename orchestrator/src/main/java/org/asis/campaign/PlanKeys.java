package org.asis.campaign;

import java.util.List;
import java.util.stream.Collectors;
import org.asis.input.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The allocation keys that shape a plan, and are stored with it. One that the method does not use is null.
 *
 * @param steeredFor the channels that plans are made for, as NAME:EXTREME, or none if that is all of them
 */
public record PlanKeys(
        String method,
        int initial,
        int batch,
        @Nullable Double exploration,
        @Nullable Integer topPeaks,
        List<String> steeredFor,
        List<Floor> floors) {
    /** The least runs in each plan of a bin, or of the stratum with a number in it. */
    public record Floor(double wind, @Nullable Integer number, int runs) {}

    public String inWords() {
        return "method " + method + ", initial " + initial + ", batch " + batch
                + (exploration == null ? "" : ", exploration " + Decimals.format(exploration))
                + (topPeaks == null ? "" : ", topPeaks " + topPeaks)
                + (steeredFor.isEmpty() ? "" : ", steered for " + String.join(" and ", steeredFor))
                + floors.stream()
                        .map(floor -> ", floor " + floor.runs + " at " + Decimals.format(floor.wind) + " m/s"
                                + (floor.number == null ? "" : " in class " + floor.number))
                        .collect(Collectors.joining());
    }
}
