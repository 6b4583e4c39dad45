package org.asis.campaign.validate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.asis.campaign.strata.AxisClass;
import org.asis.campaign.strata.Grid;
import org.asis.campaign.strata.TurbulenceAxis;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.model.Stratum;
import org.asis.model.TurbulenceModel;
import org.asis.model.WindBin;

/** Checks each bin's last class of turbulence, which has no upper edge and holds the rare loads. */
final class LastClassCheck {
    private static final double MOST_MISFIT = 0.1;

    private LastClassCheck() {}

    /** A warning where one is run far from its mean. */
    static Optional<Finding> doubtAbout(Grid grid) {
        TurbulenceModel climate = TurbulenceAxis.climateOf(grid);
        if (climate == null) {
            return Optional.empty();
        }
        Finding worst = null;
        double most = MOST_MISFIT;
        for (WindBin bin : grid.bins()) {
            int stratum = Collections.max(grid.strataOf(bin));
            AxisClass last = grid.cells().get(stratum).classOn(Stratum.TURBULENCE);
            double mean = climate.meanBetween(bin, last.low(), last.high());
            double misfit = Math.abs(Math.log(last.value() / mean));
            if (misfit > most) {
                most = misfit;
                worst = FindingType.LAST_CLASS_OFF
                        .of(Grid.nameOf(bin), last.value(), mean, last.value() < mean ? "low" : "high")
                        .in(List.of(stratum));
            }
        }
        return Optional.ofNullable(worst);
    }
}
