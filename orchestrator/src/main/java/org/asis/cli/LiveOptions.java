package org.asis.cli;

import java.nio.file.Path;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.control.Companion;
import picocli.CommandLine.Option;

/** The flags of the live page. */
final class LiveOptions {
    @Option(names = "--no-live", description = "Serves no live page.")
    boolean noLive;

    Companion companion(CampaignFile file, Setup setup, Path folder, Terminal terminal) {
        return () -> () -> {};
    }
}
