package org.asis.campaign.simulator;

import java.util.List;
import org.asis.campaign.yaml.Setting;
import org.asis.input.Wording;
import org.asis.peaks.Window;
import org.asis.simulator.toy.ToySpec;

/** Reads the keys of the toy simulator. */
final class ToySection {
    static final List<String> KEYS = List.of("type", "turbine", "delay");

    private ToySection() {}

    static ToySpec read(SimulatorSection section) {
        for (Setting item : section.root().get("channels").list()) {
            if (item.get("largestOf").isPresent()) {
                throw item.faultIn(
                        "largestOf", "the toy turbine has one output of each kind", "name that output as the channel");
            }
            Setting resultant = item.get("resultant");
            (resultant.isPresent() ? resultant.list() : List.of(item.get("name"))).forEach(ToySection::requireOutput);
        }
        Window window = section.window();
        if (window.block() < 1) {
            throw section.root()
                    .get("run")
                    .faultIn("block", "the toy turbine's blocks are at least 1 s long", "lengthen run.block");
        }
        return new ToySpec(
                section.get("turbine")
                        .or("slow")
                        .choice(List.of(org.asis.simulator.toy.Design.values()), Wording::keyword),
                window,
                section.timeSeriesOutputs(),
                section.delay(),
                section.longestDelay());
    }

    private static void requireOutput(Setting name) {
        if (ToySpec.outputs().stream().noneMatch(name.text()::equalsIgnoreCase)) {
            throw name.fault(
                    "the toy turbine has no channel " + name.text(),
                    "use one of " + String.join(", ", ToySpec.outputs()));
        }
    }
}
