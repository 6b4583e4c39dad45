package org.asis.report;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.Grid;
import org.asis.campaign.TurbulenceClass;
import org.asis.input.Decimals;
import org.asis.model.WindBin;

/** A result's runs per bin, as result.json and the terminal give them. */
final class BinsReport {
    private BinsReport() {}

    static void write(JsonFields json, CampaignResult result) throws IOException {
        Campaign campaign = result.campaign();
        json.objects("bins", IntStream.range(0, campaign.bins().size()).boxed().toList(), index -> {
            Grid.Cell cell = campaign.grid().cells().get(index);
            WindBin bin = cell.bin();
            json.number("wind", bin.centre());
            json.number("from", Math.max(0, bin.low()));
            json.number("to", bin.high());
            TurbulenceClass turbulence = cell.turbulence();
            if (turbulence != null) {
                json.whole("class", cell.number());
                json.number("turbulence", turbulence.value());
                json.number("turbulenceFrom", turbulence.low());
                json.number("turbulenceTo", turbulence.high());
            }
            json.number("probability", campaign.strata().get(index).probability());
            json.whole("runs", result.runsByBin().get(index));
        });
    }

    static String inWords(CampaignResult result) {
        Grid grid = result.campaign().grid();
        return grid.bins().stream()
                .map(bin -> grid.strataOf(bin).stream()
                                .mapToInt(result.runsByBin()::get)
                                .sum() + " at " + Decimals.format(bin.centre()))
                .collect(Collectors.joining(
                        ", ",
                        "",
                        " m/s" + (grid.hasTurbulence() ? ", in " + grid.cells().size() + " strata" : "")));
    }
}
