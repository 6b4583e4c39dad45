package org.asis.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.asis.input.InputException;
import org.asis.report.PeaksCsv;
import org.asis.simulator.SimulatorSpec;
import org.asis.simulator.replay.ReplaySpec;
import org.asis.store.CampaignStore;

/** Prepares the folder given as {@code --out}, so that nothing in it is overwritten by mistake. */
public final class OutputFolder {
    private OutputFolder() {}

    /** For a campaign. Its export must not replace a peaks.csv that is somebody's database. */
    static void prepareForRun(Path folder, SimulatorSpec simulator) throws IOException {
        create(folder);
        Path export = folder.resolve(PeaksCsv.FILE_NAME);
        if (!Files.exists(export)) {
            return;
        }
        boolean isDatabase =
                simulator instanceof ReplaySpec replay && Files.isSameFile(export, Path.of(replay.database()));
        if (isDatabase || !Files.exists(folder.resolve(CampaignStore.FILE_NAME))) {
            throw new InputException(
                    export.toString(),
                    isDatabase
                            ? "the campaign's export would overwrite its own database"
                            : "the campaign's export would overwrite this file",
                    "choose another --out");
        }
    }

    /** For an estimate, whose result must not pass for that of a campaign. */
    public static void prepareForEstimate(Path folder) {
        create(folder);
        if (Files.exists(folder.resolve(CampaignStore.FILE_NAME))) {
            throw new InputException(
                    "--out " + folder,
                    "the folder holds a campaign, whose result.json this would overwrite",
                    "choose another --out");
        }
    }

    /** Makes the folder if need be. */
    public static void create(Path folder) {
        String problem = "it is read-only";
        try {
            if (Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
                return;
            }
        } catch (IOException e) {
            problem = InputException.reason(e);
        }
        throw new InputException(
                "--out " + folder,
                "this cannot be the output folder (" + problem + ")",
                "choose a folder that you can write to");
    }
}
