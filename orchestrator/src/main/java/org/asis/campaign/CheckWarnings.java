package org.asis.campaign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.estimate.BlockDependence;
import org.asis.estimate.LastBin;
import org.asis.estimate.RunsNeeded;
import org.asis.estimate.TailKnee;
import org.asis.input.Decimals;
import org.asis.model.Extreme;
import org.jspecify.annotations.Nullable;

/** Puts the checks that deserve attention in words. Each kind gives one warning at most, however many channels it concerns. */
final class CheckWarnings {
    private static final int IN_FULL = 3;

    /** What one check saw in a channel, or null if it has nothing to say. */
    private interface Finding {
        @Nullable
        String in(ChannelResult channel, Checks checks);
    }

    private final Campaign campaign;
    private final List<ChannelResult> channels;
    private final List<String> warnings = new ArrayList<>();

    private CheckWarnings(Campaign campaign, List<ChannelResult> channels) {
        this.campaign = campaign;
        this.channels = channels;
    }

    static List<String> of(Campaign campaign, List<ChannelResult> channels) {
        return new CheckWarnings(campaign, channels).all();
    }

    private List<String> all() {
        add(
                "One run stands far out of its bin",
                this::outlier,
                "Look at its time series. If the load is real, the bin has a rare mechanism that the fit may understate: give it more runs. If not, mend the model.");
        add(
                "One run dominates the answer",
                this::dominant,
                "Check that run, and add runs until no single one matters so much.");
        add(
                "The tail has a knee",
                this::knee,
                "Another mechanism may take over there, and a fit through both parts gives too low a load. Add runs, so that more lie above the knee.");
        add(
                "The load lies below a peak that was seen",
                this::belowPeak,
                "The fit does not follow the largest runs. Check them, and do not design to this load.");
        add(
                "The load lies far beyond the data",
                this::far,
                "It rests on the assumed shape of the tail more than on any run. Add runs, and compare it with another extrapolation.");
        add(
                "The load is still rising in the last bin",
                this::rising,
                "Wind above "
                        + Decimals.format(campaign.grid()
                                .bins()
                                .get(campaign.grid().bins().size() - 1)
                                .high())
                        + " m/s is taken to add nothing. If the turbine runs there, add bins; if not, narrower bins show the rise better.");
        add(
                "A bin that gives the largest loads has too few runs by Fogle's test",
                this::fewRuns,
                "The 90% interval of its 84th percentile should be narrower than 15% of it. Give the bin more runs, as with allocation.floors.");
        add(
                "Successive blocks are not independent",
                this::dependent,
                "That raises the pooled POE, and can bias a fit to block maxima; the POE itself is not affected. Lengthen run.block, or take a table's peaks anew with 'asis peaks --block'.");
        if (campaign.stop().cov().isPresent()) {
            add(
                    "The precision of stop.cov is not reached",
                    this::imprecise,
                    "Raise stop.maxRuns and run again, or accept a larger stop.cov.");
        }
        return warnings;
    }

    private void add(String headline, Finding finding, String advice) {
        List<String> seen = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (ChannelResult channel : channels) {
            String text = channel.checks() == null ? null : finding.in(channel, channel.checks());
            String label = campaign.labelOf(channel.channel());
            if (text != null && seen.size() < IN_FULL) {
                seen.add(label + ": " + text + ". ");
            } else if (text != null) {
                others.add(label);
            }
        }
        if (!seen.isEmpty()) {
            warnings.add(headline + ". " + String.join("", seen)
                    + (others.isEmpty()
                            ? ""
                            : "Likewise " + String.join(", ", others) + " (see checks in result.json). ")
                    + advice);
        }
    }

    private @Nullable String outlier(ChannelResult channel, Checks checks) {
        Checks.Outlier outlier = checks.outlier();
        return outlier == null
                ? null
                : describe(channel, outlier.run()) + ", where 84% of runs stay within " + rounded(outlier.percentile())
                        + hold(outlier.run());
    }

    private @Nullable String dominant(ChannelResult channel, Checks checks) {
        Checks.Run run = checks.largest();
        boolean named = checks.outlier() != null && checks.outlier().run().equals(run);
        return run == null || !run.dominates() || named ? null : describe(channel, run) + hold(run);
    }

    private String describe(ChannelResult channel, Checks.Run run) {
        return Objects.requireNonNull(run.name()).inWords() + " reached " + amount(channel, run.peak()) + " in the "
                + campaign.nameOf(run.stratum());
    }

    private static String hold(Checks.Run run) {
        return run.loadWithout() == null
                ? ""
                : format(
                        "; without it the rarest requested load is %s (%+.1f%%)",
                        rounded(run.loadWithout()), 100 * run.shift());
    }

    private @Nullable String knee(ChannelResult channel, Checks checks) {
        TailKnee knee = checks.knee();
        return knee == null || !knee.found()
                ? null
                : format(
                        "past %s, over the %d largest runs, the load grows %.1f times as fast with its rarity as before",
                        amount(channel, channel.channel().extreme().orient(knee.load())),
                        knee.runsAbove(),
                        knee.slopeRatio());
    }

    private @Nullable String belowPeak(ChannelResult channel, Checks checks) {
        return checks.reach() == null
                        || checks.largest() == null
                        || !checks.reach().isBelowPeak()
                ? null
                : format(
                        "%s, which is beyond the load at POE %.3g",
                        describe(channel, checks.largest()), checks.reach().poe());
    }

    private @Nullable String far(ChannelResult channel, Checks checks) {
        return checks.reach() == null
                        || checks.largest() == null
                        || !checks.reach().isFar()
                ? null
                : format(
                        "at POE %.3g it is %.0f%% past the largest peak, %s",
                        checks.reach().poe(),
                        100 * checks.reach().beyond(),
                        amount(channel, checks.largest().peak()));
    }

    private @Nullable String rising(ChannelResult channel, Checks checks) {
        LastBin last = checks.lastBin();
        Extreme extreme = channel.channel().extreme();
        return last == null || !last.rising()
                ? null
                : "the mean peak goes from " + rounded(extreme.orient(last.meanBefore())) + " to "
                        + amount(channel, extreme.orient(last.mean())) + " at " + Decimals.format(last.wind()) + " m/s";
    }

    private @Nullable String fewRuns(ChannelResult channel, Checks checks) {
        return checks.bins().stream()
                .filter(bin -> bin.largestRuns() > 1
                        && bin.test() != null
                        && !bin.test().enough())
                .map(bin -> format(
                        "%.0f%% from the %d runs of the %s",
                        100 * Objects.requireNonNull(bin.test()).binomial(),
                        bin.runs(),
                        campaign.nameOf(bin.stratum())))
                .reduce((one, other) -> one + ", and " + other)
                .map(widths -> "a width of " + widths)
                .orElse(null);
    }

    private @Nullable String dependent(ChannelResult channel, Checks checks) {
        if (checks.dependence().isEmpty() || !checks.dependence().get(0).strong()) {
            return null;
        }
        BlockDependence test = checks.dependence().get(0);
        return format(
                "at %s s the lag-one correlation is %.2f, and Blum's statistic %s against %s; try %s s",
                Decimals.format(test.seconds()),
                test.lagOne(),
                rounded(test.blum()),
                BlockDependence.CRITICAL,
                Decimals.format(checks.blockToTry().orElse(campaign.run().duration())));
    }

    private @Nullable String imprecise(ChannelResult channel, Checks checks) {
        RunsNeeded needed = checks.runsNeeded();
        return needed == null || needed.cov() <= needed.target()
                ? null
                : format("the cov is %.3g, and %s ", needed.cov(), Decimals.format(needed.target()))
                        + (needed.more().isPresent()
                                ? "takes roughly " + needed.more().getAsLong() + " more runs"
                                : "is out of reach, at over a hundred times the runs");
    }

    private static String amount(ChannelResult channel, double load) {
        return (rounded(load) + " " + channel.unit()).strip();
    }

    private static String rounded(double value) {
        return Double.isFinite(value)
                ? Decimals.format(
                        new BigDecimal(value).round(new MathContext(4)).doubleValue())
                : Double.toString(value);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private static String format(String layout, Object... values) {
        return String.format(Locale.ROOT, layout, values);
    }
}
