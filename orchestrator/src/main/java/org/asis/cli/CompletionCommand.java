package org.asis.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asis.campaign.file.CampaignSchema;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * {@code asis completion}. The script that picocli generates will not do: it puts a blank after a key's =, takes any
 * argument that is spelt like a command for the command, and changes the options of the user's zsh.
 */
@Command(
        name = "completion",
        description = "Prints a script with which bash and zsh complete commands, flags and keys.")
final class CompletionCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        CommandLine asis = Main.parser();
        String flags = Stream.concat(
                        asis.getSubcommands().values().stream()
                                .map(command -> flagsCase(command.getCommandName(), command)),
                        Stream.of(flagsCase("*", asis)))
                .collect(Collectors.joining("\n      "));
        Terminal terminal = new Terminal(spec.commandLine());
        terminal.result(Resources.text("completion.sh")
                .replace("@COMMANDS@", String.join(" ", asis.getSubcommands().keySet()))
                .replace("@FLAGS@", flags)
                .replace("@KEYS@", String.join("= ", CampaignSchema.dottedKeys()) + "="));
        terminal.requireWritten();
        return 0;
    }

    private static String flagsCase(String pattern, CommandLine command) {
        return command.getCommandSpec().options().stream()
                .map(CommandLine.Model.OptionSpec::longestName)
                .collect(Collectors.joining(" ", pattern + ") echo '", "' ;;"));
    }
}
