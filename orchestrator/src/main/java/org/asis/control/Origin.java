package org.asis.control;

import java.io.IOException;
import java.nio.file.Path;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;

/** What an output folder was made from. */
public final class Origin {
    private Origin() {}

    static void noteRun(Path folder, CampaignFile file, Setup setup) throws IOException {}
}
