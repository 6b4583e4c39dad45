package org.asis.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code asis completion}. */
@Command(
        name = "completion",
        description = "Prints a script with which bash and zsh complete commands, flags and keys.")
final class CompletionCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(spec.commandLine());
        terminal.result(AutoComplete.bash("asis", Main.parser()));
        terminal.requireWritten();
        return 0;
    }
}
