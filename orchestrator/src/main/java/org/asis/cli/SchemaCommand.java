package org.asis.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.asis.campaign.file.CampaignSchema;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code asis schema}. */
@Command(name = "schema", description = "Prints the JSON Schema of the campaign file, for editors.")
final class SchemaCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(spec.commandLine());
        terminal.result(CampaignSchema.json());
        terminal.requireWritten();
        return 0;
    }
}
