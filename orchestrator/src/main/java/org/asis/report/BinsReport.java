package org.asis.report;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult;
import org.asis.input.Decimals;
import org.asis.model.WindBin;

/** A result's runs per bin, as result.json and the terminal give them. */
final class BinsReport {
    private BinsReport() {}

    static void write(JsonFields json, CampaignResult result) throws IOException {
        Campaign campaign = result.campaign();
        json.objects("bins", IntStream.range(0, campaign.bins().size()).boxed().toList(), index -> {
            WindBin bin = campaign.bins().get(index);
            json.number("wind", bin.centre());
            json.number("from", Math.max(0, bin.low()));
            json.number("to", bin.high());
            json.number("probability", campaign.strata().get(index).probability());
            json.whole("runs", result.runsByBin().get(index));
        });
    }

    static String inWords(CampaignResult result) {
        Campaign campaign = result.campaign();
        return IntStream.range(0, campaign.bins().size())
                .mapToObj(bin -> result.runsByBin().get(bin) + " at "
                        + Decimals.format(campaign.bins().get(bin).centre()))
                .collect(Collectors.joining(", ", "", " m/s"));
    }
}
