package org.asis.scenarios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a page of the manual tells its reader to type, and what it says comes back.
 *
 * @param text the page's Markdown
 */
record ManualPage(String text) {
    private static final Pattern BLOCK = Pattern.compile("^```(\\w*)\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

    static ManualPage at(Path file) throws IOException {
        return new ManualPage(Files.readString(file));
    }

    /** The lines of the {@code sh} blocks. */
    List<String> commands() {
        return blocks("sh").stream()
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .toList();
    }

    /** The first block that names no language. */
    String output() {
        return blocks("").get(0);
    }

    private List<String> blocks(String language) {
        return BLOCK.matcher(text)
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }
}
