package org.asis.store;

import java.util.List;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;

/**
 * Something that the logs of a campaign's sound runs say.
 *
 * @param program the program whose version the text is, or empty if the text is a warning
 * @param runs how many say it
 */
public record Remark(String program, String text, int runs) {
    /** A finding for each of the warnings among some remarks. */
    public static List<Finding> warnings(List<Remark> remarks) {
        return remarks.stream()
                .filter(remark -> remark.program.isEmpty())
                .map(remark -> FindingType.SOLVER_WARNING.of(remark.runs, remark.text))
                .toList();
    }
}
