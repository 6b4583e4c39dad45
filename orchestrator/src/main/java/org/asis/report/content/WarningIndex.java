package org.asis.report.content;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.asis.campaign.CampaignResult;

/** Tells which of a result's warnings concern a channel: those that name it, and those that name none. */
final class WarningIndex {
    /** What stands before and after a channel's name where a warning is about it. In any other form, the warning counts for every channel. */
    private static final String BEFORE = "(?:^|\\. |Likewise |, )";

    private static final String AFTER = "(?:: |, | at POE | \\(see checks| is read from)";

    private final List<String> warnings;
    private final List<Pattern> names;

    WarningIndex(CampaignResult result) {
        this.warnings = result.warnings();
        this.names = result.channels().stream()
                .map(channel ->
                        Pattern.compile(BEFORE + Pattern.quote(result.campaign().labelOf(channel.channel())) + AFTER))
                .toList();
    }

    /** Their indices. */
    List<Integer> of(int channel) {
        return IntStream.range(0, warnings.size())
                .filter(i -> names.get(channel).matcher(warnings.get(i)).find()
                        || names.stream()
                                .noneMatch(name -> name.matcher(warnings.get(i)).find()))
                .boxed()
                .toList();
    }
}
