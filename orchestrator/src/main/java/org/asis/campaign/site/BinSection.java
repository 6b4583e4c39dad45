package org.asis.campaign.site;

import java.util.List;
import java.util.stream.IntStream;
import org.asis.campaign.strata.Grid;
import org.asis.campaign.yaml.Setting;
import org.asis.model.TabulatedWind;
import org.asis.model.WindBin;
import org.asis.model.WindClimate;

/** Reads the {@code bins} key. */
final class BinSection {
    private static final int MAX_BINS = 1000;

    private BinSection() {}

    static List<WindBin> bins(Setting bins) {
        boolean byCentres = bins.section("centres", "width", "edges")
                .oneOf("centres", "edges")
                .equals("centres");
        Setting list = bins.get(byCentres ? "centres" : "edges");
        List<Setting> speeds = list.list();
        if (speeds.size() < (byCentres ? 1 : 2) || speeds.size() > MAX_BINS) {
            throw list.isNot("a list of " + (byCentres ? 1 : 2) + " to " + MAX_BINS
                    + " rising wind speeds, such as [8, 12, 16]");
        }
        for (int i = 0; i < speeds.size(); i++) {
            double speed = speeds.get(i).number(v -> v >= 0 && v <= 1000, "a wind speed from 0 to 1000 m/s");
            if (i > 0 && speed < speeds.get(i - 1).number() + 1e-6) {
                throw speeds.get(i)
                        .fault(
                                speeds.get(i).text() + " does not rise above "
                                        + speeds.get(i - 1).text() + ", so the bins overlap or are out of order",
                                "list each wind speed once, in rising order");
            }
        }
        if (byCentres) {
            return around(speeds, bins.get("width"));
        }
        if (bins.get("width").isPresent()) {
            throw bins.get("width").fault("edges already give each bin its width", "remove width, or give centres");
        }
        return IntStream.range(1, speeds.size())
                .mapToObj(i -> WindBin.between(
                        speeds.get(i - 1).number(), speeds.get(i).number()))
                .toList();
    }

    private static List<WindBin> around(List<Setting> centres, Setting width) {
        double metres = width.number(w -> w >= 1e-6 && w <= 1000, "the bins' width in m/s, above 0");
        List<WindBin> bins = centres.stream()
                .map(centre -> WindBin.around(centre.number(), metres))
                .toList();
        for (int i = 1; i < bins.size(); i++) {
            if (bins.get(i).low() < bins.get(i - 1).high()) {
                throw width.fault(
                        "the bins at " + centres.get(i - 1).text() + " and "
                                + centres.get(i).text() + " m/s overlap when " + width.text() + " m/s wide",
                        "make bins.width no larger than the step between bins.centres, or give bins.edges");
            }
        }
        return bins;
    }

    static void requireWind(List<WindBin> bins, WindClimate climate, Setting place) {
        for (WindBin bin : bins) {
            if (!(climate.probabilityBetween(bin.low(), bin.high()) > 1e-100)) {
                throw place.fault(
                        "the wind never blows in the " + Grid.nameOf(bin),
                        climate instanceof TabulatedWind
                                ? "if the table's shares are rounded or it ends early, it has lost the rare strong winds that may decide the load: give it more digits, or use wind.weibull. Remove the bin only if the turbine never runs in that wind"
                                : "remove that bin, or give a wind that reaches it");
            }
        }
    }
}
