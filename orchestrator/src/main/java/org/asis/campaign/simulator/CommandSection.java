package org.asis.campaign.simulator;

import java.util.List;
import org.asis.simulator.command.CommandSpec;

/**
 * Reads the keys of the command simulator.
 *
 * @param section what all simulators share
 */
record CommandSection(SimulatorSection section) {
    static final List<String> KEYS = List.of("type", "command", "files", "timeLimit", "scratch", "keep");

    CommandSpec read() {
        ProgramSection shared = new ProgramSection(section);
        return new CommandSpec(
                ProgramSection.arguments(section.get("command")),
                shared.home().toString(),
                shared.files(),
                ProgramSection.timeLimit(section.get("timeLimit")),
                shared.settings());
    }
}
