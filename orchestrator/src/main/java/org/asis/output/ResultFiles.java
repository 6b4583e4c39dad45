package org.asis.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.asis.analysis.Analysis;
import org.asis.loop.CampaignLoop;
import org.asis.output.csv.RunFiles;
import org.asis.output.loads.LoadTable;
import org.asis.result.CampaignResult;
import org.asis.stage.Status;
import org.asis.store.CampaignStore;
import org.asis.store.Remark;
import org.asis.system.OutputFile;

/** Writes a result in every format that an output folder gets. */
public final class ResultFiles {
    private static final List<ResultWriter> WRITERS = List.of(new ResultJson());

    private ResultFiles() {}

    /** The load table of an earlier result goes first, so that it never stands beside another. */
    public static void write(Path folder, CampaignResult result) throws IOException {
        LoadTable.removeFrom(folder);
        for (ResultWriter writer : WRITERS) {
            OutputFile.write(folder.resolve(writer.fileName()), out -> writer.write(result, out));
        }
    }

    /** Writes a campaign's runs, and then its result, which takes longer to make. */
    public static CampaignResult ofCampaign(Path folder, CampaignLoop loop, CampaignStore store, Status status)
            throws IOException {
        if (loop.ordinary().runsFinished() > 0) {
            new RunFiles(loop.setup(), loop.ordinary().observations(), store).write(folder);
        }
        CampaignResult result = Analysis.of(loop, status).startingWith(Remark.warnings(store.remarks()));
        write(folder, result);
        if (loop.ordinary().runsFinished() > 0) {
            LoadTable.of(loop.setup(), result, loop.ordinary().observations(), store)
                    .write(folder);
        }
        return result;
    }
}
