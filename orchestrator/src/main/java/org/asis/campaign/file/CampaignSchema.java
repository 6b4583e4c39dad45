package org.asis.campaign.file;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.asis.campaign.yaml.Setting;
import org.asis.input.Json;
import org.asis.system.Resources;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The JSON Schema of the campaign file. It is for editors: asis checks a file with the sections' own readers. */
public final class CampaignSchema {
    /** What the schema is called beside a campaign file. */
    public static final String FILE_NAME = "campaign.schema.json";

    private static final String SOURCE = "campaign.schema.yaml";

    private CampaignSchema() {}

    public static String json() {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return Json.write(Json.MAPPER.writer(layout), tree()) + "\n";
    }

    private static JsonNode tree() {
        return Json.MAPPER.valueToTree(
                new Load(LoadSettings.builder().build()).loadFromString(Resources.text(CampaignSchema.class, SOURCE)));
    }

    /** The values of {@code allocation.method}. */
    public static List<String> allocationMethods() {
        return AllocationSection.methods();
    }

    /** Every key that {@code --set} can name with no list index or name of the user's in it. */
    public static List<String> dottedKeys() {
        return keysUnder("", tree()).distinct().sorted().toList();
    }

    private static Stream<String> keysUnder(String key, JsonNode schema) {
        return Stream.concat(
                schema.path("properties").propertyStream().flatMap(property -> {
                    String name = Setting.join(key, property.getKey());
                    return Stream.concat(Stream.of(name), keysUnder(name, property.getValue()));
                }),
                schema.path("allOf").valueStream().flatMap(variant -> keysUnder(key, variant.path("then"))));
    }
}
