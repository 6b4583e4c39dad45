package org.asis.campaign.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.asis.campaign.Campaign;
import org.asis.input.Decimals;
import org.asis.input.Heading;
import org.asis.model.WindBin;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.SimulatorSpec;
import org.asis.simulator.analytic.AnalyticSpec;
import org.asis.simulator.analytic.AnalyticSpec.Load;
import org.asis.simulator.analytic.AnalyticSpec.Mechanism;
import org.asis.simulator.replay.ReplaySpec;
import org.asis.simulator.replay.RunField;

/** Reads the {@code simulator} key. */
final class SimulatorSection {
    private static final int MAX_BLOCKS = 10_000;
    private static final double MAX_LOAD = 1e30;

    private final Setting simulator;
    private final List<WindBin> bins;
    private final double delay;

    SimulatorSection(Setting simulator, List<WindBin> bins, boolean delayed) {
        this.simulator = simulator;
        this.bins = bins;
        double seconds = simulator.get("delay").or("0").atLeastZero();
        this.delay = delayed ? seconds : 0;
    }

    SimulatorSpec read(Path campaignFile, Campaign.RunLengths run, Setting block) {
        if (!simulator.get("type").isPresent()) {
            // The key may only be misspelt.
            simulator.section("type", "database", "replacement", "channels", "delay");
        }
        return simulator.get("type").choice(List.of("replay", "analytic")).equals("replay")
                ? replay(campaignFile)
                : analytic(run, block);
    }

    private ReplaySpec replay(Path campaignFile) {
        simulator.section("type", "database", "replacement", "delay");
        return new ReplaySpec(
                simulator.get("database").existingFile(campaignFile).toString(),
                simulator.get("replacement").or("false").flag(),
                bins.stream()
                        .map(bin -> new ReplaySpec.WindRange(bin.low(), bin.high()))
                        .toList(),
                delay);
    }

    private AnalyticSpec analytic(Campaign.RunLengths run, Setting block) {
        Setting channels = simulator.section("type", "channels", "delay").get("channels");
        if (channels.named().isEmpty()) {
            throw channels.isNot("a section that gives each channel its mechanisms");
        }
        double blocks = run.duration() / run.block();
        if (Math.abs(blocks - Math.rint(blocks)) > 1e-9 * blocks || blocks > MAX_BLOCKS) {
            throw block.fault(
                    "a run of " + Decimals.format(run.duration()) + " s does not split into 1 to " + MAX_BLOCKS
                            + " whole blocks of " + Decimals.format(run.block()) + " s",
                    "choose a run.block that divides run.duration");
        }
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Load> loads = new ArrayList<>();
        channels.named().forEach((name, channel) -> {
            boolean fitsHeader = !name.isBlank()
                    && name.equals(name.strip())
                    && name.lines().count() == 1
                    && !RunField.isReserved(name)
                    && !PeakColumn.of(new Heading(name, "")).minima();
            if (!fitsHeader || !names.add(name)) {
                throw channel.fault(
                        "'" + name + "' cannot be told from another column of peaks.csv", "rename the channel");
            }
            loads.add(load(name, channel));
        });
        return new AnalyticSpec(loads, (int) Math.rint(blocks), run.block(), delay);
    }

    private Load load(String name, Setting channel) {
        Setting mechanisms = channel.section("unit", "mechanisms").get("mechanisms");
        if (mechanisms.list().isEmpty()) {
            throw mechanisms.isNot("a list such as [{location: 60, scale: 4, shape: 0}]");
        }
        Setting unit = channel.get("unit");
        if (unit.isPresent() && !unit.text().matches("[^\\[\\]\r\n]*")) {
            throw unit.isNot("a unit without square brackets");
        }
        return new Load(
                name,
                unit.isPresent() ? unit.text() : "",
                mechanisms.list().stream().map(this::mechanism).toList());
    }

    private Mechanism mechanism(Setting mechanism) {
        mechanism.section("location", "scale", "shape");
        return new Mechanism(
                perBin(
                        mechanism.get("location"),
                        value -> value.number(x -> Math.abs(x) < MAX_LOAD, "a number below 1e30 in size")),
                perBin(
                        mechanism.get("scale"),
                        value -> value.number(x -> x > 0 && x < MAX_LOAD, "a number above 0 and below 1e30")),
                mechanism.get("shape").or("0").number(shape -> Math.abs(shape) <= 1, "a GEV shape from -1 to 1"));
    }

    private List<Double> perBin(Setting values, Function<Setting, Double> reader) {
        if (values.items() == null) {
            return Collections.nCopies(bins.size(), reader.apply(values));
        }
        if (values.list().size() != bins.size()) {
            throw values.fault(
                    "there are " + values.list().size() + " values for " + bins.size() + " bins",
                    "give one value per bin, or one for all");
        }
        return values.list().stream().map(reader).toList();
    }
}
