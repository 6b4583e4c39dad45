package org.asis.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.asis.campaign.Method;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.model.Sample;
import org.asis.result.CampaignResult.ChannelResult;
import org.asis.result.CampaignResult.Level;
import org.asis.sample.Observations;

/** What is doubtful about the extrapolated loads. */
public final class FitFindings {
    private FitFindings() {}

    public static List<Finding> of(Method method, Observations observations, List<ChannelResult> channels) {
        List<Finding> findings = new ArrayList<>();
        IntStream.range(0, channels.size())
                .parallel()
                .mapToObj(index -> of(method, observations.channels().get(index).sample(), channels.get(index)))
                .toList()
                .forEach(findings::addAll);
        return findings;
    }

    private static List<Finding> of(Method method, Sample sample, ChannelResult channel) {
        List<Finding> findings = new ArrayList<>();
        for (Level level : channel.levels()) {
            Double load = level.load();
            if (load == null) {
                if (!channel.climbed()) {
                    findings.add(FindingType.FIT_FAILED.of(
                            channel.label(), level.poe(), method.name(), String.valueOf(level.failure())));
                }
                continue;
            }
            // A factor multiplies, and so moves a positive minimum or a negative maximum the wrong way.
            if (channel.safetyFactor() > 1 && channel.extreme().orient(load) < 0) {
                String extreme = FindingType.FACTOR_MILDER.phrase(load > 0 ? "minimum" : "maximum");
                findings.add(FindingType.FACTOR_MILDER.of(channel.label(), level.poe(), extreme));
            }
            if (level.belowFittedPeaks()) {
                findings.add(FindingType.BELOW_FITTED_PEAKS.of(channel.label(), level.poe(), method.name()));
            }
            List<String> caveats = method.extrapolation().caveats(sample, level.poe());
            if (!caveats.isEmpty() && !channel.climbed()) {
                findings.add(FindingType.FIT_DOUBTFUL.of(
                        channel.label(), level.poe(), method.name(), String.join("; ", caveats)));
            }
        }
        return findings;
    }
}
