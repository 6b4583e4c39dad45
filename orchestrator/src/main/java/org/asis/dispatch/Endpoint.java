package org.asis.dispatch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asis.input.InputException;

/**
 * Where the controller listens.
 *
 * @param host a loopback address
 * @param port a port, or {@code *} for any free one
 */
public record Endpoint(String host, String port) {
    /** Any free port on loopback. */
    public static final String DEFAULT = "tcp://127.0.0.1:*";

    private static final Pattern LOOPBACK =
            Pattern.compile("tcp://(localhost|127(?:\\.(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}):(\\*|\\d{1,5})");

    /** Reads the value of {@code --listen}, or throws {@link InputException}. */
    public static Endpoint parse(String text) {
        Matcher matcher = LOOPBACK.matcher(text);
        if (!matcher.matches() || (!matcher.group(2).equals("*") && Integer.parseInt(matcher.group(2)) > 65_535)) {
            throw new InputException(
                    "--listen " + text,
                    "this is not a TCP endpoint on loopback, the only kind that asis listens on",
                    "write tcp://127.0.0.1:PORT, with * as the port for any free one");
        }
        return new Endpoint(matcher.group(1).replace("localhost", "127.0.0.1"), matcher.group(2));
    }

    @Override
    public String toString() {
        return "tcp://" + host + ":" + port;
    }
}
