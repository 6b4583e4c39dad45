package org.asis.campaign.simulator;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.asis.campaign.yaml.Setting;
import org.asis.simulator.SimulatorSpec;

/**
 * A value of {@code simulator.type}.
 *
 * @param keys all that its section may have
 * @param recorded whether it answers from runs that were made before
 */
public record SimulatorType(
        String name, List<String> keys, boolean recorded, Function<SimulatorSection, SimulatorSpec> reader) {
    private static final List<SimulatorType> ALL = List.of(
            new SimulatorType("openfast", OpenFastSection.KEYS, false, section -> new OpenFastSection(section).read()),
            new SimulatorType("command", ProgramSection.COMMAND_KEYS, false, ProgramSection::command),
            new SimulatorType("replay", ReplaySection.KEYS, true, section -> new ReplaySection(section).read()),
            new SimulatorType("analytic", AnalyticSection.KEYS, false, section -> new AnalyticSection(section).read()));

    /** Reads the {@code simulator} key, by its type. */
    public static SimulatorSpec read(SimulatorSection section) {
        if (!section.get("type").isPresent()) {
            // The key may only be misspelt.
            section.keys(
                    ALL.stream().flatMap(type -> type.keys.stream()).distinct().toList());
        }
        SimulatorType type = section.get("type").choice(ALL, SimulatorType::name);
        section.keys(type.keys);
        return type.reader.apply(section);
    }

    public static boolean hasRecordedRuns(Setting simulator) {
        String name =
                Objects.requireNonNullElse(simulator.get("type").scalar(), "").strip();
        return ALL.stream().anyMatch(type -> type.recorded && type.name.equalsIgnoreCase(name));
    }
}
