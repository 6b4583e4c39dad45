package org.asis.control;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.input.InputException;
import org.asis.report.OutputFile;

/**
 * What an output folder was made from, as origin.json has it. With it, {@code asis report} needs only the folder.
 *
 * @param format the file's format
 * @param campaignFile the absolute path of the campaign file, which relative paths start from
 * @param settings its settings, with the overrides
 * @param software each set of programs that has made runs or estimates in the folder, by name, in order
 */
@JsonIgnoreProperties(ignoreUnknown = true)
record Origin(int format, String campaignFile, JsonNode settings, List<Map<String, String>> software) {
    static final String FILE_NAME = "origin.json";
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

    /** For a campaign that starts or goes on. A damaged file must not keep it from that, and is written anew. */
    static void noteRun(Path folder, CampaignFile file, Setup setup) throws IOException {
        List<Map<String, String>> software = new ArrayList<>(softwareOf(folder));
        Map<String, String> now = Software.of(setup.simulator());
        if (!software.contains(now)) {
            software.add(now);
        }
        write(folder, file, software);
    }

    static void noteEstimate(Path folder, CampaignFile file, Setup setup) throws IOException {
        write(folder, file, List.of(Software.of(setup.simulator())));
    }

    private static void write(Path folder, CampaignFile file, List<Map<String, String>> software) throws IOException {
        Origin origin = new Origin(
                FORMAT, file.path().toAbsolutePath().toString(), JSON.valueToTree(file.settings()), software);
        String text = JSON.writerWithDefaultPrettyPrinter().writeValueAsString(origin) + "\n";
        OutputFile.write(folder.resolve(FILE_NAME), out -> out.write(text));
    }

    /** None, if the folder has no such file that can be read. */
    static List<Map<String, String>> softwareOf(Path folder) {
        try {
            return in(folder).map(Origin::software).orElse(List.of());
        } catch (InputException damaged) {
            return List.of();
        }
    }

    /** Folders of the first releases have none. */
    static Optional<Origin> in(Path folder) {
        Path file = folder.resolve(FILE_NAME);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        String fix = "name the campaign file, as in 'asis report CAMPAIGN.yaml --out " + folder + "'";
        try {
            Origin origin = JSON.readValue(file.toFile(), Origin.class);
            if (origin == null || origin.format != FORMAT || origin.software.contains(null)) {
                throw new InputException(
                        file.toString(),
                        "this is not of format " + FORMAT + ", so a later asis may have written it",
                        fix);
            }
            return Optional.of(origin);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    file
                            + (e.getLocation() == null
                                    ? ""
                                    : ", line " + e.getLocation().getLineNr()),
                    "the file is damaged",
                    fix);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }
}
