package org.asis.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.campaign.CampaignResult.Level;
import org.asis.campaign.CampaignResult.Poe;

/** Writes result.json. It holds no time, path or host, so the same campaign always gives the same bytes. */
public final class ResultJson {
    /** The file's name in an output folder. */
    public static final String FILE_NAME = "result.json";

    private static final int FORMAT = 1;

    private final JsonFields json;
    private final CampaignResult result;
    private final Campaign campaign;

    private ResultJson(JsonFields json, CampaignResult result) {
        this.json = json;
        this.result = result;
        this.campaign = result.campaign();
    }

    public static void write(Path folder, CampaignResult result) throws IOException {
        OutputFile.write(folder.resolve(FILE_NAME), out -> write(out, result));
    }

    /** Closes the writer. */
    public static void write(Writer out, CampaignResult result) throws IOException {
        JsonFields.document(out, json -> new ResultJson(json, result).writeAll());
    }

    private void writeAll() throws IOException {
        json.whole("format", FORMAT);
        json.text("name", campaign.name());
        json.whole("seed", campaign.seed());
        json.text("status", Campaign.keyword(result.status()));
        json.whole("runs", result.runs());
        json.whole("failedRuns", result.failedRuns());
        json.number("failedProbability", result.failedProbability());
        json.number("confidence", campaign.estimate().confidence());
        json.number("coveredProbability", result.coveredProbability());
        json.strings("warnings", result.warnings());
        json.strings("notes", result.notes());
        BinsReport.write(json, result);
        json.objects("channels", result.channels(), this::channel);
    }

    private void channel(ChannelResult channel) throws IOException {
        json.text("name", channel.channel().name());
        json.text("extreme", Campaign.keyword(channel.channel().extreme()));
        json.text("unit", channel.unit());
        json.strings("resultant", channel.components());
        json.number("safetyFactor", channel.safetyFactor());
        json.objects("exceedance", channel.exceedance(), this::exceedance);
        json.objects("levels", channel.levels(), level -> level(channel, level));
        ChecksReport.write(json, campaign, channel);
    }

    private void exceedance(Poe poe) throws IOException {
        json.number("load", poe.load());
        json.number("poe", poe.poe());
        json.number("low", poe.interval().low());
        json.number("high", poe.interval().high());
        json.number("pooled", poe.pooled());
        json.number("poeIfFailedExceed", poe.poeIfFailedExceed());
    }

    private void level(ChannelResult channel, Level level) throws IOException {
        json.number("poe", level.target().poe());
        json.number("returnPeriod", level.target().returnPeriod());
        json.number("empirical", level.empirical());
        json.number("load", level.fit().load());
        json.number("low", level.fit().low());
        json.number("high", level.fit().high());
        json.number("cov", level.fit().cov());
        json.number("factoredLoad", channel.factored(level.fit().load()));
        json.number("factoredLow", channel.factored(level.fit().low()));
        json.number("factoredHigh", channel.factored(level.fit().high()));
        json.text("method", campaign.estimate().method().name());
        json.text("fit", campaign.estimate().method().name());
        json.text("failure", level.fit().failure());
        json.numbers("quantiles", level.fit().quantiles());
    }
}
