package org.asis.control;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.asis.campaign.file.CampaignFile;
import org.asis.store.CampaignStore;

/** The settings that a campaign last ran with, by section. */
final class StoredSettings {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, JsonNode> sections = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    StoredSettings(CampaignStore store) throws IOException {
        JSON.readTree(store.lastSettings())
                .properties()
                .forEach(section -> sections.put(section.getKey(), section.getValue()));
    }

    /** A section as JSON, which is null if the campaign had none. */
    private JsonNode get(String key) {
        return sections.getOrDefault(key, JSON.nullNode());
    }

    /** Those of some sections that a file gives otherwise, each as {@code key = stored value}. */
    Stream<String> unlike(CampaignFile file, String... keys) {
        return Arrays.stream(keys)
                .filter(key -> !get(key).equals(JSON.valueToTree(file.valueOf(key))))
                .map(key -> key + " = " + get(key));
    }

    /** A file with the stored allocation and budget, tunings included. Errors in them trace to the settings in {@code store}. */
    CampaignFile withPlanning(CampaignFile file, String store) {
        String origin = "the settings in " + store;
        return file.with("allocation=" + get("allocation"), origin).with("stop=" + get("stop"), origin);
    }
}
