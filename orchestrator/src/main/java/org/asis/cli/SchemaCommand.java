package org.asis.cli;

import java.io.IOException;
import org.asis.campaign.file.CampaignSchema;
import org.asis.cli.command.Subcommand;
import org.asis.cli.terminal.Terminal;
import picocli.CommandLine.Command;

/** {@code asis schema}. */
@Command(name = "schema")
final class SchemaCommand implements Subcommand {
    @Override
    public int run(Terminal terminal) throws IOException {
        terminal.result(CampaignSchema.json());
        terminal.requireWritten();
        return 0;
    }
}
