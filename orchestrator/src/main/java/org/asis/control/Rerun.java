package org.asis.control;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignLoop;
import org.asis.campaign.Grid;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.input.Decimals;
import org.asis.input.InputException;
import org.asis.model.Stratum;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.asis.store.CampaignStore;

/**
 * One run of a campaign, to be made again in a folder that keeps all its files.
 *
 * @param request the run
 * @param stored its peaks of the campaign's channels as the store has them, if it does
 */
public record Rerun(RunRequest request, Optional<RunResult> stored) {
    /** The run with an id, which a folder's campaign has planned under the same inputs. */
    public static Rerun ofId(CampaignFile file, Setup setup, Path folder, int id) {
        CampaignStore.requireIn(
                folder,
                "--out " + folder,
                "give --out the campaign's output folder, or name the run by --wind and --seed");
        try (CampaignStore store = CampaignStore.open(folder)) {
            ResumeCheck.requireSameIdentity(file, folder, store.identity(), setup.identity());
            CampaignLoop loop = new CampaignLoop(setup, setup.campaign().seed());
            List<RunRequest> planned = store.iterations().stream()
                    .flatMap(iteration -> loop.adopt(iteration).requests().stream())
                    .toList();
            if (id < 1 || id > planned.size()) {
                throw new InputException(
                        "--run " + id,
                        "the campaign in " + folder + " has runs 1 to " + planned.size(),
                        "take the id from the run column of its peaks.csv");
            }
            return new Rerun(
                    planned.get(id - 1), store.run(id, setup.simulator().columns()));
        }
    }

    /** The run at any wind, turbulence and seed, with the overrides of the nearest stratum. The turbulence is NaN if the campaign has none. */
    public static Rerun ofConditions(Campaign campaign, double wind, double turbulence, int seed) {
        Map<String, Double> conditions = Double.isNaN(turbulence)
                ? Map.of(Stratum.WIND, wind)
                : Map.of(Stratum.WIND, wind, Stratum.TURBULENCE, turbulence);
        List<Grid.Cell> cells = campaign.grid().cells();
        int nearest = IntStream.range(0, cells.size())
                .boxed()
                .min(Comparator.comparingDouble((Integer index) ->
                                Math.abs(cells.get(index).bin().centre() - wind))
                        .thenComparingDouble(index -> Double.isNaN(turbulence)
                                ? 0
                                : Math.abs(cells.get(index).turbulenceClass().value() - turbulence)))
                .orElseThrow();
        return new Rerun(new RunRequest(0, nearest, 0, seed, campaign.seed(), conditions), Optional.empty());
    }

    /** A name for its folder. */
    public String name() {
        return request.id() > 0
                ? "run-" + request.id()
                : "wind" + Decimals.format(request.wind())
                        + (Double.isNaN(request.turbulence())
                                ? ""
                                : "_turbulence" + Decimals.format(request.turbulence()))
                        + "_seed" + request.seed();
    }

    /** Says how a new result compares with the stored one. */
    public Optional<String> comparedWith(RunResult result) {
        return stored.map(old -> {
            double largest = 0;
            for (int column = 0; column < old.peaks().size(); column++) {
                double[] before = old.peaks().get(column).values();
                double[] now = result.peaks().get(column).values();
                if (before.length != now.length || old.failed() != result.failed()) {
                    return "warning: This run did not end as the stored one did"
                            + (old.failed() ? ", which failed: " + old.reason() : "") + ".";
                }
                double size = Arrays.stream(before).map(Math::abs).max().orElse(0);
                for (int block = 0; block < now.length; block++) {
                    largest = now[block] == before[block]
                            ? largest
                            : Math.max(largest, Math.abs(now[block] - before[block]) / size);
                }
            }
            return largest == 0
                    ? "Its peaks are exactly the stored ones."
                    : String.format(
                            Locale.ROOT,
                            "warning: Its peaks differ from the stored ones by up to %.2g%% of the largest. Is this another build of the programs?",
                            100 * largest);
        });
    }
}
