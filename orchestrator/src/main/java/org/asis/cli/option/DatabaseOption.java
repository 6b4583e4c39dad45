package org.asis.cli.option;

import java.nio.file.Path;
import org.asis.campaign.file.CampaignFile;
import org.asis.campaign.yaml.YamlText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that has a command read a database in place of the campaign's own runs. */
public final class DatabaseOption {
    @Option(
            names = "--database",
            paramLabel = "FILE",
            description = "A peaks CSV or a folder of outputs to use in place of the campaign's runs.")
    private @Nullable Path database;

    public boolean isGiven() {
        return database != null;
    }

    public CampaignFile read(CampaignOptions campaign) {
        return database == null ? campaign.read() : campaign.read(YamlText.replayOf(database));
    }
}
