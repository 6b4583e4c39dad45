package org.asis.cli.command;

import java.io.IOException;
import org.asis.cli.terminal.Terminal;

/** One of the commands of {@code asis}. Its fields are its flags, and help.txt describes it. */
public interface Subcommand {
    /** The exit code of a command whose input was sound, but which could not do its work. */
    int FAILED = 1;

    /** Does the command's work, and returns its exit code. */
    int run(Terminal terminal) throws IOException, InterruptedException;
}
