package org.asis.decide;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.asis.campaign.Campaign;
import org.asis.input.InputException;
import org.asis.input.Spelling;
import org.asis.input.TextFiles;
import org.asis.model.Extreme;
import org.jspecify.annotations.Nullable;

/** Reads one load from a result.json. */
public final class ResultFile {

    private static final int MAX_QUANTILES = 1000;
    private static final String AGAIN =
            "write it anew: repeat the 'asis run' or 'asis estimate' that made it, which makes no run that is already there";

    private final String name;
    private final Path file;
    private final JsonNode root;

    private ResultFile(String name, Path file, JsonNode root) {
        this.name = name;
        this.file = file;
        this.root = root;
    }

    /** Opens an output folder's result, or the file itself. */
    public static ResultFile open(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve("result.json") : path;
        try (Reader text = TextFiles.open(file)) {
            JsonNode root = new ObjectMapper().readTree(text);
            if (root.path("format").asInt() != 1 || !root.path("channels").isArray()) {
                throw new InputException(
                        file.toString(),
                        "this is not a result of format 1",
                        "name the output folder of 'asis run' or 'asis estimate'");
            }
            if (root.get("channels").isEmpty()) {
                throw new InputException(
                        file.toString(), "it has no estimates", "let the campaign finish an iteration");
            }
            return new ResultFile(path.toString(), file, root);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InputException(
                    file + (at == null ? "" : ", line " + at.getLineNr()), "this is not valid JSON", AGAIN);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /**
     * The load of a channel, given as NAME or NAME:EXTREME, at a POE. With no channel there must be only one, and with no
     * POE the first is taken. {@code defaultUnit} stands in where the result has none.
     */
    public DesignLoad load(@Nullable String channelName, @Nullable Double poe, String defaultUnit) {
        JsonNode channel = channel(channelName);
        JsonNode level = level(channel, poe);
        String place = file + ", channel " + labelOf(channel);
        if (level.path("failure").isTextual()) {
            throw new InputException(
                    place,
                    "its fit failed: " + level.get("failure").asText(),
                    "give the campaign more runs, or another estimate.extrapolation");
        }
        JsonNode quantiles = level.path("quantiles");
        if (quantiles.isEmpty()) {
            throw new InputException(place, "the load has no quantiles, as in the results of an older asis", AGAIN);
        }
        if (quantiles.size() > MAX_QUANTILES) {
            throw new InputException(place, "the load has more than " + MAX_QUANTILES + " quantiles", AGAIN);
        }
        String unit = channel.path("unit").asText("");
        return new DesignLoad(
                name,
                channel.path("name").asText(),
                extreme(channel, place),
                unit.isEmpty() ? defaultUnit : unit,
                number(level.path("poe"), place),
                number(level.path("load"), place),
                quantiles.valueStream().map(value -> number(value, place)).toList(),
                number(channel.path("safetyFactor"), place),
                origin(level));
    }

    private DesignLoad.Origin origin(JsonNode level) {
        List<Double> wind = root.path("bins")
                .valueStream()
                .map(bin -> bin.path("probability").asDouble())
                .toList();
        return new DesignLoad.Origin(
                level.path("fit").asText(),
                root.path("seed").asText(""),
                wind,
                Set.of("stopped", "failed").contains(root.path("status").asText()),
                root.path("failedRuns").asInt(),
                root.path("warnings").size());
    }

    private JsonNode channel(@Nullable String wanted) {
        List<JsonNode> all = root.get("channels").valueStream().toList();
        List<String> labels = all.stream().map(ResultFile::labelOf).toList();
        List<JsonNode> found = all.stream()
                .filter(channel -> wanted == null
                        || wanted.equalsIgnoreCase(channel.path("name").asText())
                        || wanted.equalsIgnoreCase(labelOf(channel)))
                .toList();
        if (wanted != null && found.isEmpty()) {
            throw new InputException(
                    file.toString(),
                    "it has no channel '" + wanted + "'",
                    "compare results of the same channel and extreme; for --channel, "
                            + Spelling.advice(wanted, labels));
        }
        if (found.size() > 1) {
            throw new InputException(
                    file.toString(),
                    "it has " + found.size() + " channels that could be meant",
                    "add --channel with one of: "
                            + found.stream().map(ResultFile::labelOf).collect(Collectors.joining(", ")));
        }
        return found.get(0);
    }

    private JsonNode level(JsonNode channel, @Nullable Double poe) {
        List<JsonNode> levels = channel.path("levels").valueStream().toList();
        ToDoubleFunction<JsonNode> away =
                level -> poe == null ? 0 : Math.abs(level.path("poe").asDouble() / poe - 1);
        return levels.stream()
                .filter(level -> away.applyAsDouble(level) <= Campaign.Target.SAME_POE)
                .min(Comparator.comparingDouble(away))
                .orElseThrow(
                        () -> new InputException(
                                file + ", channel " + labelOf(channel),
                                poe == null || levels.isEmpty()
                                        ? "it has no extrapolated load"
                                        : "it has no load at POE " + rounded(poe) + ", only at "
                                                + levels.stream()
                                                        .map(level -> rounded(level.path("poe")
                                                                .asDouble()))
                                                        .collect(Collectors.joining(", ")),
                                "choose one that all results have with --return-period or --poe, or add it to the campaign's estimate keys and run it again"));
    }

    private static String rounded(double poe) {
        return String.format(Locale.ROOT, "%.4g", poe);
    }

    private static String labelOf(JsonNode channel) {
        return channel.path("name").asText() + ":" + channel.path("extreme").asText();
    }

    private static Extreme extreme(JsonNode channel, String place) {
        return Arrays.stream(Extreme.values())
                .filter(extreme ->
                        Campaign.keyword(extreme).equals(channel.path("extreme").asText()))
                .findFirst()
                .orElseThrow(() -> new InputException(place, "its extreme is not max, min or abs", AGAIN));
    }

    private static double number(JsonNode node, String place) {
        if (!node.isNumber() || !Double.isFinite(node.asDouble())) {
            throw new InputException(place, "a number is missing or damaged", AGAIN);
        }
        return node.asDouble();
    }
}
