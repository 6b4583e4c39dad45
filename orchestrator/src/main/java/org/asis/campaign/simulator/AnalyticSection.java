package org.asis.campaign.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import org.asis.campaign.strata.Cell;
import org.asis.campaign.strata.Grid;
import org.asis.campaign.yaml.Setting;
import org.asis.model.Stratum;
import org.asis.peaks.ChannelNames;
import org.asis.peaks.Window;
import org.asis.simulator.analytic.AnalyticSpec;
import org.asis.simulator.analytic.AnalyticSpec.Load;
import org.asis.simulator.analytic.AnalyticSpec.Mechanism;

/**
 * Reads the keys of the analytic simulator.
 *
 * @param section what all simulators share
 */
record AnalyticSection(SimulatorSection section) {
    static final List<String> KEYS = List.of("type", "channels", "delay");
    private static final double MAX_LOAD = 1e30;

    AnalyticSpec read() {
        Setting channels = section.get("channels");
        if (channels.named().isEmpty()) {
            throw channels.isNot("a section that gives each channel its mechanisms");
        }
        Window window = section.window();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Load> loads = new ArrayList<>();
        channels.named().forEach((name, channel) -> {
            if (!ChannelNames.fitsHeader(name) || !names.add(name)) {
                throw channel.fault(
                        "'" + name + "' cannot be told from another column of peaks.csv", "rename the channel");
            }
            loads.add(load(name, channel));
        });
        return new AnalyticSpec(loads, window.blocks(), window.block(), section.delay(), section.longestDelay());
    }

    private Load load(String name, Setting channel) {
        Setting mechanisms = channel.section("unit", "mechanisms").get("mechanisms");
        if (mechanisms.list().isEmpty()) {
            throw mechanisms.isNot("a list such as [{location: 60, scale: 4, shape: 0}]");
        }
        Setting unit = channel.get("unit");
        if (!unit.textIfAny().matches("[^\\[\\]\r\n]*")) {
            throw unit.isNot("a unit without square brackets");
        }
        return new Load(
                name,
                unit.textIfAny(),
                mechanisms.list().stream().map(this::mechanism).toList());
    }

    private Mechanism mechanism(Setting mechanism) {
        mechanism.section("location", "scale", "shape", "locationPerTurbulence", "scalePerTurbulence");
        return new Mechanism(
                parameter(mechanism, "location", x -> Math.abs(x) < MAX_LOAD, "a number below 1e30 in size"),
                parameter(mechanism, "scale", x -> x > 0 && x < MAX_LOAD, "a number above 0 and below 1e30"),
                mechanism.get("shape").or("0").number(shape -> Math.abs(shape) <= 1, "a GEV shape from -1 to 1"));
    }

    /** A parameter in each stratum, with the part that grows with the turbulence. */
    private List<Double> parameter(Setting mechanism, String name, DoublePredicate test, String expected) {
        Setting slope = mechanism.get(name + "PerTurbulence");
        if (!slope.isPresent()) {
            return section.perStratum(mechanism.get(name), value -> value.number(test, expected));
        }
        Grid grid = section.grid();
        if (!grid.has(Stratum.TURBULENCE)) {
            throw slope.fault(
                    "the campaign has no turbulence",
                    "add a section such as turbulence: {iecCategory: B}, or remove this key");
        }
        List<Double> bases = section.perStratum(mechanism.get(name).or("0"), Setting::number);
        List<Double> slopes = section.perStratum(slope, Setting::number);
        List<Double> values = new ArrayList<>();
        for (Cell cell : grid.cells()) {
            int stratum = values.size();
            double value = bases.get(stratum)
                    + slopes.get(stratum) * cell.classOn(Stratum.TURBULENCE).value();
            if (!test.test(value)) {
                throw slope.fault(
                        "it makes the " + name + " " + value + " in the " + grid.nameOf(stratum),
                        "make that " + expected);
            }
            values.add(value);
        }
        return values;
    }
}
