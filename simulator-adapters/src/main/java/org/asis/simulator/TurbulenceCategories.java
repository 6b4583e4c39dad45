package org.asis.simulator;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The turbulence categories of IEC 61400-1. */
public final class TurbulenceCategories {
    private static final Map<String, Double> INTENSITIES = Map.of("A+", 0.18, "A", 0.16, "B", 0.14, "C", 0.12);

    private TurbulenceCategories() {}

    public static List<String> names() {
        return INTENSITIES.keySet().stream().sorted().toList();
    }

    /** A category's reference intensity Iref. */
    public static double intensityOf(String name) {
        return Objects.requireNonNull(INTENSITIES.get(name));
    }
}
