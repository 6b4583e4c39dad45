package org.asis.campaign.file;

/** Writes users' text into a campaign file or a {@code --set}. */
public final class YamlText {
    private YamlText() {}

    /** A YAML value that reads back as this text. */
    public static String quote(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
