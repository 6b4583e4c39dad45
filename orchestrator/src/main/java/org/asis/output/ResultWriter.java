package org.asis.output;

import java.io.IOException;
import java.io.Writer;
import org.asis.result.CampaignResult;

/** One format of the result document, as a file of the output folder. */
public interface ResultWriter {
    String fileName();

    void write(CampaignResult result, Writer out) throws IOException;
}
