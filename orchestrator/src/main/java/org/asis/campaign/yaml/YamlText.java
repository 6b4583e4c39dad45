package org.asis.campaign.yaml;

import java.nio.file.Path;

/** Writes users' text into a campaign file or a {@code --set}. */
public final class YamlText {
    private YamlText() {}

    /** A YAML value that reads back as this text. */
    public static String quote(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    /** The override that replays a database in place of the campaign's simulator. */
    public static String replayOf(Path database) {
        return "simulator={type: replay, database: "
                + quote(database.toAbsolutePath().toString()) + "}";
    }
}
