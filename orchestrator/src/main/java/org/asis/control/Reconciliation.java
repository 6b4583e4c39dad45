package org.asis.control;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.Status;
import org.asis.campaign.Warnings;
import org.asis.report.ResultJson;

/** Holds a result that was computed anew against the result.json in its folder. */
final class Reconciliation {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Reconciliation() {}

    /**
     * Where the file has the same runs and estimates, the result takes its status and warnings, which know how the campaign ended. Where it has others,
     * the result's first warning says so. The file of a campaign that has since gone on is passed over.
     */
    static CampaignResult of(Path folder, CampaignResult result, boolean canGoOn) throws IOException {
        JsonNode written = read(folder.resolve(ResultJson.FILE_NAME));
        if (written.isMissingNode() || (canGoOn && written.path("runs").asInt() != result.runs())) {
            return result;
        }
        StringWriter fresh = new StringWriter();
        ResultJson.write(fresh, result);
        Optional<Status> status = Arrays.stream(Status.values())
                .filter(each ->
                        Campaign.keyword(each).equals(written.path("status").asText()))
                .findFirst();
        List<String> warnings = new ArrayList<>();
        if (status.isPresent() && estimates(written).equals(estimates(JSON.readTree(fresh.toString())))) {
            written.path("warnings").forEach(warning -> warnings.add(warning.asText()));
            // A later release may know of more.
            result.warnings().stream()
                    .filter(warning -> !warnings.contains(warning) && !warning.startsWith(Warnings.UNFINISHED))
                    .forEach(warnings::add);
            return result.with(status.get(), warnings);
        }
        warnings.add("These estimates are not those of the " + ResultJson.FILE_NAME
                + " beside this report, which was made with other settings, inputs or software.");
        warnings.addAll(result.warnings());
        return result.with(result.status(), warnings);
    }

    /** A file that is not there, or is damaged, has nothing to add. */
    private static JsonNode read(Path file) {
        try {
            return JSON.readTree(file.toFile());
        } catch (IOException e) {
            return JSON.missingNode();
        }
    }

    private static List<String> estimates(JsonNode result) {
        List<String> figures = new ArrayList<>(List.of(result.path("runs").asText()));
        for (JsonNode channel : result.path("channels")) {
            figures.add(channel.path("name").asText() + " "
                    + channel.path("safetyFactor").asDouble(1));
            for (JsonNode estimate : Stream.of("exceedance", "levels")
                    .flatMap(list -> channel.path(list).valueStream())
                    .toList()) {
                // An export's weights are rounded, and so are the last digits that follow from them.
                Stream.of("poe", "load", "low", "high")
                        .forEach(field -> figures.add(String.format(
                                Locale.ROOT, "%.6e", estimate.path(field).asDouble(Double.NaN))));
            }
        }
        return figures;
    }
}
