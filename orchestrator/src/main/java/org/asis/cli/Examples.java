package org.asis.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.asis.system.Resources;
import picocli.CommandLine;

/** The examples that end each command's help. They stand in one resource, which only a call for help reads. */
final class Examples {
    private static final String SECTION = "examples";

    private Examples() {}

    /** The lines under a command's name: commands, and comments that start with #. */
    static List<String> of(String command) {
        return Resources.text(Examples.class, "examples.txt")
                .lines()
                .dropWhile(line -> !line.equals("[" + command + "]"))
                .skip(1)
                .takeWhile(line -> !line.isEmpty())
                .toList();
    }

    /** As a section of their own, since picocli would break a footer's long lines where a shell cannot. */
    static void addToHelp(CommandLine command) {
        List<String> sections = new ArrayList<>(command.getHelpSectionKeys());
        sections.add(sections.indexOf(CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER_HEADING), SECTION);
        command.setHelpSectionKeys(sections);
        command.getHelpSectionMap()
                .put(
                        SECTION,
                        help -> of(command.getCommandName()).stream()
                                .map(line -> "  " + line + "\n")
                                .collect(Collectors.joining("", "\nExamples:\n", "")));
    }
}
