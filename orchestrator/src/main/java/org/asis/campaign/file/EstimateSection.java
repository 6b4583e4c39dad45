package org.asis.campaign.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.estimate.Extrapolation;
import org.asis.estimate.Workflow;
import org.asis.model.Channel;
import org.asis.model.Stratum;
import org.asis.model.TenMinutes;
import org.asis.model.TurbulenceClimate;
import org.asis.model.WindClimate;
import org.jspecify.annotations.Nullable;

/** Reads the {@code estimate} key. */
final class EstimateSection {

    private EstimateSection() {}

    static Campaign.Estimate estimate(
            Setting estimate,
            List<Channel> channels,
            List<Stratum> strata,
            WindClimate wind,
            @Nullable TurbulenceClimate turbulence) {
        estimate.section("returnPeriods", "poe", "loads", "extrapolation", "confidence", "fitPeaks", "resamples");
        double covered = strata.stream().mapToDouble(Stratum::probability).sum();
        List<Campaign.Target> targets = new ArrayList<>();
        for (Setting years : estimate.get("returnPeriods").or("50").list()) {
            targets.add(target(years, TenMinutes.poeOfReturnPeriod(years.positive()), years.positive(), covered));
        }
        for (Setting poe : estimate.get("poe").list()) {
            targets.add(target(poe, poe.fraction(), null, covered));
        }
        List<Campaign.Method> methods = methods(estimate, wind, turbulence);
        List<String> names = methods.stream().map(Campaign.Method::name).toList();
        String name = estimate.get("extrapolation").or(Campaign.Method.AUTO).choice(names);
        if (name.equals(Campaign.Method.CONTOUR) && turbulence == null) {
            throw estimate.get("extrapolation")
                    .fault(
                            "an environmental contour needs two variables: with wind alone it is a single wind speed, far above cut-out",
                            "bin by turbulence too, or use iform");
        }
        return new Campaign.Estimate(
                targets,
                loads(estimate.get("loads"), channels),
                methods.get(names.indexOf(name)),
                methods,
                estimate.get("confidence").or("0.9").fraction());
    }

    private static Campaign.Target target(Setting place, double poe, @Nullable Double years, double covered) {
        if (poe >= covered || poe <= 0) {
            throw place.fault(
                    String.format(
                            Locale.ROOT,
                            "no load has a POE of %.4g, since the bins hold only %.4g of the wind",
                            poe,
                            covered),
                    "ask for a rarer load, or check the wind and the bins");
        }
        return new Campaign.Target(poe, years);
    }

    private static List<Campaign.Method> methods(
            Setting estimate, WindClimate wind, @Nullable TurbulenceClimate turbulence) {
        int fitPeaks = estimate.get("fitPeaks").or("40").whole(4, 1_000_000);
        int resamples = estimate.get("resamples").or("500").whole(20, 100_000);
        List<Campaign.Method> methods = new ArrayList<>();
        methods.add(new Campaign.Method(Campaign.Method.AUTO, Extrapolation.auto(resamples)));
        for (Workflow workflow : Workflow.values()) {
            methods.add(new Campaign.Method(Campaign.keyword(workflow), Extrapolation.workflow(workflow, resamples)));
        }
        methods.add(new Campaign.Method("weibull3", Extrapolation.weibull3(fitPeaks, resamples)));
        methods.add(new Campaign.Method("iform", Extrapolation.iform(wind, turbulence, resamples)));
        methods.add(new Campaign.Method(
                Campaign.Method.CONTOUR, Extrapolation.environmentalContour(wind, turbulence, resamples)));
        return List.copyOf(methods);
    }

    /** A list for each channel. */
    private static List<List<Double>> loads(Setting section, List<Channel> channels) {
        List<List<Double>> loads = Stream.<List<Double>>generate(ArrayList::new)
                .limit(channels.size())
                .toList();
        section.named().forEach((key, values) -> {
            if (values.isPresent()) {
                for (int channel : ChannelReference.resolve(key, values, channels)) {
                    values.list().forEach(load -> loads.get(channel).add(load.number()));
                }
            }
        });
        return loads;
    }
}
