package org.asis.campaign.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.asis.campaign.Purpose;
import org.asis.input.InputException;
import org.asis.system.Resources;
import org.asis.testing.Outcome;
import org.asis.testing.ToyDeck;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Holds the schema, as networknt's validator applies it, against the readers of the campaign file. */
class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path PUBLISHED = Outcome.ROOT.resolve("config/campaign.schema.json");
    private static final String STRANGE = "qqqqqq";

    @TempDir
    static Path temp;

    private static JsonNode tree;
    private static Schema schema;
    private static List<CampaignValue> values;

    @BeforeAll
    static void writeTheInputs() throws IOException {
        tree = JSON.readTree(Outcome.run("schema").out());
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(tree);
        values = documents(Resources.text(SchemaTest.class, "every-key.yaml"))
                .flatMap(campaign -> new CampaignValue(campaign, JsonPointer.empty(), tree).andAllWithin())
                .toList();
        ToyDeck.write(temp);
        Files.writeString(temp.resolve("site.csv"), "wind,count\n8,3\n16,1\n");
        Files.writeString(temp.resolve("joint.csv"), "wind,turbulence,count\n8,1,3\n8,2,1\n16,1,1\n16,2,1\n");
        Files.writeString(temp.resolve("sea.csv"), "wind,Hs,Tp\n0,1,6\n30,5,10\n");
        Files.writeString(temp.resolve("scatter.csv"), "wind,Hs,Tp,count\n8,1,6,3\n8,2,7,1\n16,2,8,1\n");
        Files.writeString(temp.resolve("maxima.csv"), "wind,Mx\n11,50\n21,60\n");
        Files.writeString(
                Files.createDirectory(temp.resolve("outputs")).resolve("s1.csv"),
                IntStream.rangeClosed(0, 66)
                        .mapToObj(i -> 10 * i + ",8," + i + "\n")
                        .collect(Collectors.joining("", "Time,V,Load\n", "")));
    }

    private static Stream<JsonNode> documents(String yaml) {
        return StreamSupport.stream(
                        new Load(LoadSettings.builder().build())
                                .loadAllFromString(yaml)
                                .spliterator(),
                        false)
                .map(JSON::valueToTree);
    }

    private static Path write(JsonNode campaign) {
        try {
            return Files.writeString(temp.resolve("campaign.yaml"), campaign.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Why asis refuses a campaign, or nothing. */
    private static String refusal(JsonNode campaign) {
        try {
            CampaignFile.read(write(campaign), List.of()).open(Purpose.RUN);
            return "";
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    /** The words that a refusal offers. */
    private static List<String> offered(String refusal) {
        return List.of(
                refusal.replaceFirst("(?s).*[Uu]se one of: (.*)\\.", "$1").split(", "));
    }

    private static List<String> keysOf(JsonNode section) {
        return section.path("properties")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
    }

    @Test
    void thePublishedFileIsWhatTheCommandPrints() {
        assertThat(PUBLISHED)
                .as("run: ./asis schema > config/campaign.schema.json")
                .hasContent(Outcome.run("schema").out());
    }

    @Test
    void theSampleCampaignsAreValidAndHaveEveryKeyOfTheSchema() {
        values.stream().map(CampaignValue::campaign).distinct().forEach(campaign -> {
            assertThat(refusal(campaign)).isEmpty();
            assertThat(schema.validate(campaign)).isEmpty();
        });
        Set<JsonNode> used = values.stream().map(CampaignValue::schema).collect(Collectors.toSet());
        assertThat(tree.findParents("description")).hasSizeGreaterThan(80).allMatch(used::contains);
        assertThat(values)
                .filteredOn(value -> value.form().has("properties"))
                .allSatisfy(section ->
                        assertThat(section.form().get("properties")).allMatch(key -> key.has("description")));
    }

    @Test
    void everySectionHasTheSameKeysInBoth() {
        assertThat(values)
                .filteredOn(value -> value.value().isObject())
                .isNotEmpty()
                .allSatisfy(section -> {
                    JsonNode campaign = section.withKey(STRANGE);
                    String refusal = refusal(campaign);
                    if (refusal.contains("unknown key")) {
                        assertThat(keysOf(section.form())).containsExactlyInAnyOrderElementsOf(offered(refusal));
                        assertThat(schema.validate(campaign)).isNotEmpty();
                    } else {
                        assertThat(keysOf(section.form())).isEmpty();
                    }
                });
    }

    @Test
    void everyChoiceHasTheSameWordsInBoth() {
        assertThat(values)
                .filteredOn(value -> value.value().isValueNode())
                .isNotEmpty()
                .allSatisfy(value -> {
                    String refusal = refusal(value.with(TextNode.valueOf(STRANGE)));
                    assertThat(value.schema().path("enum").valueStream().map(JsonNode::asText))
                            .containsExactlyInAnyOrderElementsOf(
                                    refusal.contains("unknown value") ? offered(refusal) : List.of());
                });
    }

    @Test
    void theSameKeysAreRequiredInBoth() {
        SoftAssertions.assertSoftly(softly -> values.stream()
                .filter(CampaignValue::isKey)
                .forEach(key -> {
                    String refusal = refusal(key.without());
                    if (refusal.isEmpty() || refusal.contains("it is required")) {
                        softly.assertThat(schema.validate(key.without()).isEmpty())
                                .as(key.at() + " " + refusal)
                                .isEqualTo(refusal.isEmpty());
                    }
                }));
    }

    /** The schema cannot know of files or of other keys, so asis may refuse more, but not for a value's own sake. */
    @Test
    void theSameValuesFitInBoth() {
        SoftAssertions.assertSoftly(softly -> values.stream()
                .filter(value -> !value.at().matches())
                .forEach(value -> {
                    for (JsonNode trial : trials(value)) {
                        String refusal = refusal(value.with(trial));
                        boolean misfit = refusal.contains("key " + value.dottedKey() + ": ")
                                && refusal.contains("does not fit here");
                        if (refusal.isEmpty() || misfit) {
                            softly.assertThat(schema.validate(value.with(trial)).isEmpty())
                                    .as(value.at() + " = " + trial + " " + refusal)
                                    .isEqualTo(refusal.isEmpty());
                        }
                    }
                }));
    }

    /** Other kinds of value, and the numbers on and around the schema's bounds. */
    private static List<JsonNode> trials(CampaignValue value) {
        List<JsonNode> trials = new ArrayList<>(documents("[word, [[1]], {a: [[1]]}]")
                .flatMap(JsonNode::valueStream)
                .toList());
        if (value.value().isNumber()) {
            Stream.of(-1, 0, 1.5, 1e10).forEach(number -> trials.add(JSON.valueToTree(number)));
            for (String bound : List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")) {
                for (int step = -1; step <= 1 && value.schema().has(bound); step++) {
                    trials.add(JSON.valueToTree(
                            value.schema().get(bound).decimalValue().add(BigDecimal.valueOf(step))));
                }
            }
        }
        return trials;
    }

    @Test
    void theDefaultsAreThoseThatAsisTakes() throws IOException {
        for (CampaignValue key : values) {
            if (key.schema().has("default") && key.isKey()) {
                assertThat(settled(key.with(key.schema().get("default"))))
                        .as(key.at().toString())
                        .usingRecursiveComparison()
                        // An axis cuts a bin with a function. What that gives is compared in the cells.
                        .ignoringFieldsMatchingRegexes(".*axes.*\\.classes", ".*conditions\\.words.*")
                        .isEqualTo(settled(key.without()));
            }
        }
    }

    private static List<Object> settled(JsonNode campaign) {
        CampaignFile file = CampaignFile.read(write(campaign), List.of());
        return List.of(file.open(Purpose.RUN).campaign(), file.slurm());
    }

    @Test
    void theExamplesAndDraftsAreValidAndNameTheSchema() throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> examples = Files.walk(PUBLISHED.getParent())) {
            examples.filter(file -> file.toString().endsWith(".yaml")).forEach(files::add);
        }
        for (List<Object> source : List.<List<Object>>of(
                List.of(temp.resolve("my deck/case 1")),
                List.of(Outcome.ROOT.resolve("config/nrel5mw/peaks.csv")),
                List.of(temp.resolve("outputs"), "--wind=V", "--name-pattern=s{seed}"))) {
            Path draft = temp.resolve("drafts/" + files.size() + ".yaml");
            Outcome init = Outcome.run(Stream.concat(Stream.of("init", "--out", draft), source.stream())
                    .toArray());
            assertThat(init.exitCode()).as(init.err()).isZero();
            files.add(draft);
        }
        assertThat(files).hasSizeGreaterThan(5).allSatisfy(file -> {
            String text = Files.readString(file);
            assertThat(schema.validate(documents(text).findFirst().orElseThrow()))
                    .isEmpty();
            assertThat(file.resolveSibling(text.replaceFirst("(?s)^# yaml-language-server: \\$schema=(\\S+).*", "$1")))
                    .hasSameTextualContentAs(PUBLISHED);
        });
    }

    @Test
    void initKeepsASchemaThatIsThere(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(folder.resolve("campaign.schema.json"), "{}");
        assertThat(Outcome.run("init", temp.resolve("my deck/case 1"), "--out", folder.resolve("new.yaml"))
                        .exitCode())
                .isZero();
        assertThat(own).hasContent("{}");
    }
}
