package org.asis.campaign.strata;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.asis.model.Stratum;
import org.asis.model.TurbulenceModel;
import org.asis.model.WindBin;
import org.jspecify.annotations.Nullable;

/** The wind speed's standard deviation, at a bin's centre. {@code classes} cuts one bin. */
public record TurbulenceAxis(TurbulenceModel climate, Function<WindBin, List<AxisClass>> classes) implements Axis {
    /** The turbulence climate of a grid that has this axis. */
    public static @Nullable TurbulenceModel climateOf(Grid grid) {
        return grid.axes().stream()
                .filter(TurbulenceAxis.class::isInstance)
                .map(axis -> ((TurbulenceAxis) axis).climate)
                .findAny()
                .orElse(null);
    }

    @Override
    public String name() {
        return Stratum.TURBULENCE;
    }

    @Override
    public String unit() {
        return "m/s";
    }

    @Override
    public List<AxisClass> classesGiven(Map<String, AxisClass> before) {
        return classes.apply(Objects.requireNonNull(before.get(Stratum.WIND)).asWindBin());
    }
}
