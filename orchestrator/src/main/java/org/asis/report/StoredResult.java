package org.asis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.input.InputException;
import org.asis.result.CampaignResult;
import org.asis.result.DocumentJson;
import org.jspecify.annotations.Nullable;

/** The result.json in a folder, which knows how its campaign ended. A result that is computed anew is held against it. */
record StoredResult(CampaignResult stored) {
    /** A file that is not there, or is damaged, has nothing to add. */
    static Optional<StoredResult> in(Path folder) {
        try {
            return Optional.ofNullable(
                            DocumentJson.read(folder.resolve(CampaignResult.FILE_NAME), CampaignResult.class))
                    .filter(read -> read.status() != null)
                    .map(StoredResult::new);
        } catch (IOException | InputException e) {
            return Optional.empty();
        }
    }

    boolean hasEstimatesOf(CampaignResult result) {
        return estimates(stored).equals(estimates(result));
    }

    /** A result that, if it has other estimates than the file, says so first. */
    CampaignResult check(CampaignResult result) {
        return hasEstimatesOf(result) ? result : result.startingWith(List.of(FindingType.RESULT_DIFFERS.of()));
    }

    /** Checks a result that was made from the export, and adds what that lacks: the climbs, the status and the findings about the inputs and the plans. */
    CampaignResult complete(CampaignResult exported) {
        CampaignResult result = stored.shortRuns() > 0 && stored.runs() == exported.runs()
                ? exported.with(
                        exported.status(),
                        List.of(),
                        exported.channels().stream().map(this::withClimb).toList())
                : exported;
        if (!hasEstimatesOf(result)) {
            return check(result);
        }
        List<Finding> all = new ArrayList<>(stored.findings());
        if (all.isEmpty()) {
            // A file of an earlier release has only sentences. Those that are shown anyway are left out.
            stored.warnings().stream()
                    .filter(warning -> !result.warnings().contains(warning))
                    .map(FindingType.EARLIER_WARNING::of)
                    .forEach(all::add);
        }
        // A later release may know of more.
        result.findings().stream()
                .filter(found -> stored.findings().stream()
                        .noneMatch(known -> known.code().equals(found.code())
                                && known.channels().equals(found.channels())))
                .forEach(all::add);
        return result.with(stored.status(), all);
    }

    private CampaignResult.ChannelResult withClimb(CampaignResult.ChannelResult own) {
        for (CampaignResult.ChannelResult known : stored.channels()) {
            if (known.climb() != null && known.name().equals(own.name()) && known.extreme() == own.extreme()) {
                return own.with(known.levels(), known.climb());
            }
        }
        return own;
    }

    private static List<String> estimates(CampaignResult result) {
        List<String> figures = new ArrayList<>(List.of(Integer.toString(result.runs())));
        for (CampaignResult.ChannelResult channel : result.channels()) {
            figures.add(channel.name() + " " + (Double.isNaN(channel.safetyFactor()) ? 1 : channel.safetyFactor()));
            channel.exceedance().forEach(poe -> figures.add(rounded(poe.poe(), poe.load(), poe.low(), poe.high())));
            channel.levels()
                    .forEach(level -> figures.add(rounded(level.poe(), level.load(), level.low(), level.high())));
        }
        return figures;
    }

    /** An export's weights are rounded, and so are the last digits that follow from them. */
    private static String rounded(double poe, @Nullable Double load, @Nullable Double low, @Nullable Double high) {
        return String.format(Locale.ROOT, "%.6e %.6e %.6e %.6e", poe, load, low, high);
    }
}
