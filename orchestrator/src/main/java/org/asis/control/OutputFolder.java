package org.asis.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.asis.input.InputException;
import org.asis.report.ContemporaneousCsv;
import org.asis.report.FailuresCsv;
import org.asis.report.PeaksCsv;
import org.asis.simulator.SimulatorSpec;
import org.asis.simulator.replay.ReplaySpec;
import org.asis.store.CampaignStore;
import org.jspecify.annotations.Nullable;

/** Prepares the folder given as {@code --out}, so that nothing in it is overwritten by mistake. */
public final class OutputFolder {
    private OutputFolder() {}

    /** For a campaign. Its export must not replace a peaks.csv that is somebody's database. */
    static void prepareForRun(Path folder, SimulatorSpec simulator) throws IOException {
        create(folder);
        for (String name : List.of(PeaksCsv.FILE_NAME, FailuresCsv.FILE_NAME, ContemporaneousCsv.FILE_NAME)) {
            Path export = folder.resolve(name);
            if (!Files.exists(export)) {
                continue;
            }
            boolean isDatabase =
                    simulator instanceof ReplaySpec replay && Files.isSameFile(export, Path.of(replay.database()));
            if (isDatabase || !CampaignStore.existsIn(folder)) {
                throw new InputException(
                        export.toString(),
                        isDatabase
                                ? "the campaign's export would overwrite its own database"
                                : "the campaign's export would overwrite this file",
                        "choose another --out");
            }
        }
    }

    /** For an estimate, whose result must not pass for that of a campaign. */
    public static void prepareForEstimate(Path folder) {
        create(folder);
        if (CampaignStore.existsIn(folder)) {
            throw new InputException(
                    "--out " + folder,
                    "the folder holds a campaign, whose result.json this would overwrite",
                    "choose another --out");
        }
    }

    /** The folder of a campaign that is given none. Its name is users' text, and must not lead out of results. */
    public static Path defaultOf(String name) {
        return Path.of("results", name.replaceAll("^\\.|[^\\w.-]", "_"));
    }

    /** Makes the given folder, which must be empty, or else the usual one, with a number added if that is in use. */
    public static Path createEmpty(@Nullable Path given, Path usual) {
        Path folder = given != null ? given : usual;
        for (int number = 2; Objects.requireNonNullElse(folder.toFile().list(), new String[0]).length > 0; number++) {
            if (given != null) {
                throw new InputException("--into " + given, "this folder is not empty", "choose a new one");
            }
            folder = usual.resolveSibling(usual.getFileName() + "-" + number);
        }
        create(folder);
        return folder;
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
