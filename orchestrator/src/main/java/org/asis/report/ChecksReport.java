package org.asis.report;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.campaign.Checks;
import org.asis.campaign.RunName;
import org.asis.estimate.BlockDependence;
import org.asis.estimate.EnoughRuns;
import org.asis.estimate.LastBin;
import org.asis.estimate.RunsNeeded;
import org.asis.estimate.TailKnee;
import org.asis.input.Decimals;
import org.asis.model.Extreme;
import org.jspecify.annotations.Nullable;

/** A result's checks, as result.json and the terminal give them. */
public final class ChecksReport {
    private final JsonFields json;
    private final Campaign campaign;
    private final Extreme extreme;

    private ChecksReport(JsonFields json, Campaign campaign, Extreme extreme) {
        this.json = json;
        this.campaign = campaign;
        this.extreme = extreme;
    }

    static void write(JsonFields json, Campaign campaign, ChannelResult channel) throws IOException {
        json.object(
                "checks",
                channel.checks(),
                new ChecksReport(json, campaign, channel.channel().extreme())::all);
    }

    private void all(Checks checks) throws IOException {
        json.objects("dependence", checks.dependence(), this::dependence);
        json.number(
                "blockToTry",
                checks.dependence().isEmpty()
                        ? null
                        : checks.blockToTry().orElse(campaign.run().duration()));
        json.objects("enoughRuns", checks.bins(), this::bin);
        json.object("knee", checks.knee(), this::knee);
        json.object("largestRun", checks.largest(), this::run);
        json.object("outlier", checks.outlier(), outlier -> {
            run(outlier.run());
            json.number("percentile84", outlier.percentile());
            json.number("chance", outlier.chance());
        });
        json.object("lastBin", checks.lastBin(), this::lastBin);
        json.object("beyondData", checks.reach(), reach -> {
            json.number("poe", reach.poe());
            json.number("timesRarer", reach.timesRarer());
            json.number("beyond", reach.beyond());
            json.number("ranges", reach.ranges());
        });
        json.object("runsNeeded", checks.runsNeeded(), needed -> {
            json.number("cov", needed.cov());
            json.number("target", needed.target());
            json.number("rate", needed.rate());
            json.number(
                    "moreRuns",
                    needed.more().isPresent() ? (double) needed.more().getAsLong() : Double.NaN);
        });
    }

    private void dependence(BlockDependence test) throws IOException {
        json.number("block", test.seconds());
        json.whole("pairs", test.pairs());
        json.number("blum", test.blum());
        json.number("lagOne", test.lagOne());
        json.flag("significant", test.significant());
        json.flag("strong", test.strong());
    }

    private void place(int stratum) throws IOException {
        json.whole("bin", stratum);
        for (Map.Entry<String, Double> condition :
                new TreeMap<>(campaign.strata().get(stratum).conditions()).entrySet()) {
            json.number(condition.getKey(), condition.getValue());
        }
    }

    private void bin(Checks.Bin bin) throws IOException {
        EnoughRuns test = bin.test();
        place(bin.stratum());
        json.whole("runsTested", bin.runs());
        json.whole("largestRuns", bin.largestRuns());
        json.number("percentile84", test == null ? null : extreme.orient(test.percentile()));
        json.number("bootstrap", test == null ? null : test.bootstrap());
        json.number("binomial", test == null ? null : test.binomial());
        json.number("normal", test == null ? null : test.normal());
        json.flag("enough", test == null ? null : test.enough());
    }

    private void knee(TailKnee knee) throws IOException {
        json.flag("found", knee.found());
        json.number("load", extreme.orient(knee.load()));
        json.whole("runsAbove", knee.runsAbove());
        json.number("slopeRatio", knee.slopeRatio());
        json.number("chance", knee.chance());
    }

    private void run(Checks.Run run) throws IOException {
        RunName name = run.name();
        if (name != null) {
            json.whole("run", name.number());
            json.number("seed", name.seed() == null ? null : name.seed().doubleValue());
        }
        place(run.stratum());
        json.number("peak", run.peak());
        json.number("loadWithout", run.loadWithout());
        json.number("shift", run.shift());
        json.flag("dominates", run.dominates());
    }

    private void lastBin(LastBin last) throws IOException {
        json.flag("rising", last.rising());
        json.number("wind", last.wind());
        json.number("mean", extreme.orient(last.mean()));
        json.number("meanBefore", extreme.orient(last.meanBefore()));
        json.number("chance", last.chance());
    }

    /** A line for each channel. */
    public static TextTable table(CampaignResult result) {
        TextTable table = new TextTable(
                1,
                "Checks",
                "Largest peak",
                "Load past it",
                "Times rarer",
                "Lag-one",
                "Bins with enough runs",
                "More runs for cov " + Decimals.format(Checks.targetCov(result.campaign())));
        for (ChannelResult channel : result.channels()) {
            Checks checks = channel.checks();
            if (checks != null) {
                Checks.Reach reach = checks.reach();
                table.add(
                        result.campaign().labelOf(channel.channel()),
                        Figures.load(
                                checks.largest() == null
                                        ? null
                                        : checks.largest().peak()),
                        figure("%+.0f%%", reach == null ? Double.NaN : 100 * reach.beyond()),
                        Figures.load(reach == null ? null : reach.timesRarer()),
                        figure(
                                "%.2f",
                                checks.dependence().isEmpty()
                                        ? Double.NaN
                                        : checks.dependence().get(0).lagOne()),
                        checks.bins().stream()
                                        .filter(bin ->
                                                bin.test() != null && bin.test().enough())
                                        .count() + " of " + checks.bins().size(),
                        moreRuns(checks.runsNeeded()));
            }
        }
        return table;
    }

    private static String figure(String layout, double value) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, layout, value).replaceFirst("^[-+](?=[0.]+%?$)", "")
                : "-";
    }

    private static String moreRuns(@Nullable RunsNeeded needed) {
        if (needed == null) {
            return "-";
        }
        OptionalLong more = needed.more();
        return more.isEmpty() ? "out of reach" : more.getAsLong() == 0 ? "none" : "about " + more.getAsLong();
    }
}
