package org.asis.campaign.file;

import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.asis.campaign.Campaign;
import org.asis.campaign.Grid;
import org.asis.model.TurbulenceModel;

/** Checks each bin's last class of turbulence, which has no upper edge and holds the rare loads. */
final class LastClassCheck {
    private static final double MOST_MISFIT = 0.1;

    private LastClassCheck() {}

    /** A warning where one is run far from its mean. */
    static Optional<String> doubtAbout(Grid grid) {
        TurbulenceModel climate = grid.turbulence();
        if (climate == null) {
            return Optional.empty();
        }
        ToDoubleFunction<Grid.Cell> mean = cell -> climate.meanBetween(
                cell.bin(), cell.turbulenceClass().low(), cell.turbulenceClass().high());
        ToDoubleFunction<Grid.Cell> misfit =
                cell -> Math.abs(Math.log(cell.turbulenceClass().value() / mean.applyAsDouble(cell)));
        return grid.bins().stream()
                .map(bin -> grid.cells().get(Collections.max(grid.strataOf(bin))))
                .filter(cell -> misfit.applyAsDouble(cell) > MOST_MISFIT)
                .max(Comparator.comparingDouble(misfit))
                .map(cell -> String.format(
                        Locale.ROOT,
                        "The last class of the %s is run at a turbulence of %.3g m/s, but the climate's mean in it is %.3g m/s, so the loads will be too %s. "
                                + "Let the classes span the climate, or use turbulence.exceedance. turbulence.centres are in m/s, and turbulence.intensities in percent.",
                        Campaign.describe(cell.bin()),
                        cell.turbulenceClass().value(),
                        mean.applyAsDouble(cell),
                        cell.turbulenceClass().value() < mean.applyAsDouble(cell) ? "low" : "high"));
    }
}
