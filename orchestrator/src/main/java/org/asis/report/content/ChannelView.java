package org.asis.report.content;

import java.util.Comparator;
import java.util.Optional;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.campaign.CampaignResult.Fit;
import org.asis.campaign.CampaignResult.Level;
import org.asis.campaign.Observations;
import org.asis.model.Extreme;
import org.asis.model.Sample;
import org.asis.report.Figures;
import org.asis.report.ResultText;
import org.asis.report.page.Plot;
import org.asis.report.page.Plot.Axis;
import org.asis.report.page.Plot.Scale;
import org.jspecify.annotations.Nullable;

/**
 * One channel of a result, as its plots need it. The library has loads on the scale on which larger is worse, and a report gives them their own sign.
 *
 * @param findings the whole result
 * @param observations its runs
 * @param index the channel's place in the campaign
 */
record ChannelView(Findings findings, Observations observations, int index) {
    static final Double USUAL_YEARS = 50.0;

    Campaign campaign() {
        return findings.result().campaign();
    }

    ChannelResult result() {
        return findings.result().channels().get(index);
    }

    Sample sample() {
        return observations.samples().get(index);
    }

    String name() {
        return campaign().labelOf(result().channel());
    }

    /** The level that the plots are about: that of 50 years, or else the rarest. */
    Optional<Level> level() {
        return result().levels().stream()
                .min(Comparator.comparing((Level level) ->
                                !USUAL_YEARS.equals(level.target().returnPeriod()))
                        .thenComparingDouble(level -> level.target().poe()));
    }

    static String nameOf(Level level) {
        return level.target().returnPeriod() == null
                ? "load at " + ResultText.describe(level.target())
                : ResultText.describe(level.target()) + " load";
    }

    /** Turns a load of the library into one with its own sign, and back. */
    double signed(double load) {
        return result().channel().extreme().orient(load);
    }

    /** A load with its unit, in a sentence. */
    String amount(@Nullable Double load) {
        return (Figures.load(load) + " " + result().unit()).strip();
    }

    /** A heading with the unit. */
    String withUnit(String words) {
        return withUnit(words, result().unit());
    }

    static String withUnit(String words, String unit) {
        return unit.isEmpty() ? words : words + " [" + unit + "]";
    }

    Axis loadAxis() {
        return Axis.of(withUnit(name()), Scale.LINEAR);
    }

    /** An axis on which wild loads do not squeeze the others together. */
    Axis loadAxisAround(Fit fit) {
        if (fit.load() == null || fit.low() == null || fit.high() == null) {
            return loadAxis();
        }
        double reach = Math.max(0.6 * Math.abs(fit.load()), 2 * (fit.high() - fit.low()));
        return new Axis(withUnit(name()), Scale.LINEAR, fit.load() - reach, fit.load() + reach);
    }

    /** A minimum is exceeded from above. */
    String poeTitle() {
        return result().channel().extreme() == Extreme.MIN
                ? "Chance to fall below in 10 min"
                : "Chance to exceed in 10 min";
    }

    /** For a caption of runs that are plotted by their weights. */
    String aboutClasses() {
        return campaign().grid().hasTurbulence()
                ? " The worst dots often lie below the true curve, since a common class of turbulence has too few runs to show its own rare loads."
                : "";
    }

    Plot.Label label(Plot.Kind kind, String title, String caption) {
        return Plot.Label.of(index + 1, name(), kind, title, caption);
    }

    static double number(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }
}
