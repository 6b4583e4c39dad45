package org.asis.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.campaign.CampaignResult.Level;
import org.asis.campaign.CampaignResult.Poe;
import org.asis.input.Decimals;
import org.asis.model.WindBin;
import org.jspecify.annotations.Nullable;

/** Writes result.json. It holds no time, path or host, so the same campaign always gives the same bytes. */
public final class ResultJson {
    /** The file's name in an output folder. */
    public static final String FILE_NAME = "result.json";

    private static final int FORMAT = 1;

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;
    private final CampaignResult result;
    private final Campaign campaign;

    private ResultJson(JsonGenerator json, CampaignResult result) {
        this.json = json;
        this.result = result;
        this.campaign = result.campaign();
    }

    public static void write(Path folder, CampaignResult result) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        OutputFile.write(folder.resolve(FILE_NAME), out -> {
            try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
                json.setPrettyPrinter(new DefaultPrettyPrinter(separators).withArrayIndenter(new DefaultIndenter()));
                new ResultJson(json, result).writeAll();
                json.writeRaw('\n');
            }
        });
    }

    private void writeAll() throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeStringField("name", campaign.name());
        json.writeStringField("status", Campaign.keyword(result.status()));
        json.writeNumberField("runs", result.runs());
        json.writeNumberField("failedRuns", result.failedRuns());
        number("failedProbability", result.failedProbability());
        number("confidence", campaign.estimate().confidence());
        number("coveredProbability", result.coveredProbability());
        strings("warnings", result.warnings());
        strings("notes", result.notes());
        objects("bins", IntStream.range(0, campaign.bins().size()).boxed().toList(), this::bin);
        objects("channels", result.channels(), this::channel);
        json.writeEndObject();
    }

    private void bin(int index) throws IOException {
        WindBin bin = campaign.bins().get(index);
        number("wind", bin.centre());
        number("from", Math.max(0, bin.low()));
        number("to", bin.high());
        number("probability", campaign.strata().get(index).probability());
        json.writeNumberField("runs", result.runsByBin().get(index));
    }

    private void channel(ChannelResult channel) throws IOException {
        json.writeStringField("name", channel.channel().name());
        json.writeStringField("extreme", Campaign.keyword(channel.channel().extreme()));
        json.writeStringField("unit", channel.unit());
        strings("resultant", channel.components());
        number("safetyFactor", channel.safetyFactor());
        objects("exceedance", channel.exceedance(), this::exceedance);
        objects("levels", channel.levels(), level -> level(channel, level));
    }

    private void exceedance(Poe poe) throws IOException {
        number("load", poe.load());
        number("poe", poe.poe());
        number("low", poe.interval().low());
        number("high", poe.interval().high());
        number("pooled", poe.pooled());
        number("poeIfFailedExceed", poe.poeIfFailedExceed());
    }

    private void level(ChannelResult channel, Level level) throws IOException {
        number("poe", level.target().poe());
        number("returnPeriod", level.target().returnPeriod());
        number("empirical", level.empirical());
        number("load", level.fit().load());
        number("low", level.fit().low());
        number("high", level.fit().high());
        number("cov", level.fit().cov());
        number("factoredLoad", channel.factored(level.fit().load()));
        number("factoredLow", channel.factored(level.fit().low()));
        number("factoredHigh", channel.factored(level.fit().high()));
        json.writeStringField("method", campaign.estimate().method().name());
        json.writeStringField("fit", campaign.estimate().method().fit());
        json.writeStringField("failure", level.fit().failure());
    }

    private void number(String name, @Nullable Double value) throws IOException {
        json.writeFieldName(name);
        if (value == null || !Double.isFinite(value)) {
            json.writeNull();
        } else {
            json.writeNumber(Decimals.format(value));
        }
    }

    private void strings(String name, List<String> items) throws IOException {
        json.writeFieldName(name);
        json.writeArray(items.toArray(String[]::new), 0, items.size());
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
