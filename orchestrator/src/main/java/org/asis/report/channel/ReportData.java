package org.asis.report.channel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.asis.campaign.Campaign;
import org.asis.campaign.Tuning;
import org.asis.output.loads.LoadTable;
import org.asis.peaks.RunDetail;
import org.asis.result.CampaignResult;
import org.asis.sample.Observations;
import org.asis.simulator.RunResult;
import org.asis.stage.stratified.Iteration;
import org.jspecify.annotations.Nullable;

/**
 * All that the report of a campaign or an estimate is made from.
 *
 * @param result the estimates
 * @param observations the runs behind them, unless no iteration has finished
 * @param history how the campaign went. An estimate has none.
 * @param loads the load table, if there are runs
 */
public record ReportData(
        Campaign campaign,
        CampaignResult result,
        @Nullable Observations observations,
        @Nullable History history,
        @Nullable LoadTable loads) {
    /**
     * How a campaign went.
     *
     * @param iterations those that are whole
     * @param earlier the runs that it had after some of them. There are none if the runs come from its export.
     * @param tunings the changes that it was given
     * @param laterFailures the first failed runs of the iterations that are not whole
     * @param units the unit of each channel that the runs have
     * @param details what the program told of a run, by its id. Any thread may ask.
     * @param canRerun whether {@code asis rerun} can make a run again
     */
    public record History(
            List<Iteration> iterations,
            List<Observations> earlier,
            List<Tuning> tunings,
            List<RunResult> laterFailures,
            Map<String, String> units,
            IntFunction<Optional<RunDetail>> details,
            boolean canRerun) {}

    /** What a program told of the run at an index of the observations. */
    public Optional<RunDetail> detailOf(int run) {
        return history == null || observations == null
                ? Optional.empty()
                : history.details().apply((int) observations.names().apply(run).number());
    }
}
