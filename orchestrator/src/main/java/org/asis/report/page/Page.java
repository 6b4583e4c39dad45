package org.asis.report.page;

import java.util.List;
import java.util.stream.Stream;

/**
 * A whole report.
 *
 * @param title its heading
 * @param subtitle a line under that
 * @param sections its parts, in order
 */
public record Page(String title, String subtitle, List<Section> sections) {
    /** A part with a heading. {@code id} is its anchor, and is never users' text. */
    public record Section(String id, String title, List<Block> blocks) {}

    Stream<Plot> plots() {
        return sections.stream()
                .flatMap(section -> section.blocks().stream())
                .filter(Plot.class::isInstance)
                .map(Plot.class::cast);
    }
}
