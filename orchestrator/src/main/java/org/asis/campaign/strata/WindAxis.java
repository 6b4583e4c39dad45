package org.asis.campaign.strata;

import java.util.List;
import java.util.Map;
import org.asis.model.Stratum;
import org.asis.model.WindBin;
import org.asis.model.WindClimate;

/** The mean wind speed, which is every campaign's first axis. Its classes are the bins. */
public record WindAxis(WindClimate climate, List<WindBin> bins) implements Axis {
    @Override
    public String name() {
        return Stratum.WIND;
    }

    @Override
    public String unit() {
        return "m/s";
    }

    @Override
    public List<AxisClass> classesGiven(Map<String, AxisClass> before) {
        return bins.stream()
                .map(bin -> new AxisClass(
                        bin.low(), bin.centre(), bin.high(), climate.probabilityBetween(bin.low(), bin.high())))
                .toList();
    }
}
