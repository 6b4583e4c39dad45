package org.asis.output;

import java.io.IOException;
import java.io.Writer;
import org.asis.result.CampaignResult;
import org.asis.result.DocumentJson;

/** Writes result.json. */
final class ResultJson implements ResultWriter {
    @Override
    public String fileName() {
        return CampaignResult.FILE_NAME;
    }

    @Override
    public void write(CampaignResult result, Writer out) throws IOException {
        out.write(DocumentJson.text(result));
    }
}
