package org.asis.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The report in an output folder. */
public record Report(Path folder) {
    /** Runs a command with its report, which must not have failed. Further arguments are as for {@link Outcome#of}. */
    public static Report of(String command, Path campaign, Path folder, String... more) {
        Outcome outcome = Outcome.run(Stream.concat(
                        Stream.of(command, campaign, "--out", folder),
                        Arrays.stream(more).map(each -> each.startsWith("--") ? each : "--set=" + each))
                .toArray());
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.err()).doesNotContain("could not be written");
        return new Report(folder);
    }

    /** Runs {@code asis report}, and returns what it said. */
    public String renew(String... more) {
        Outcome outcome = Outcome.run((Object[]) Outcome.plus(new String[] {"report", folder.toString()}, more));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).isEqualTo(folder.resolve("report.html") + "\n");
        return outcome.err();
    }

    /** The page's words, with a bar after each cell of a table. */
    public String text() throws IOException {
        String html = Files.readString(folder.resolve("report.html"));
        return unescape(html.substring(html.indexOf("<main>"), html.indexOf("</main>"))
                .replaceAll("<script.*</script>", "")
                .replaceAll("</t[dh]>", "|")
                .replaceAll("<[^>]*>", ""));
    }

    private static String unescape(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#34;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
    }

    public String settings() throws IOException {
        String text = text();
        return text.substring(
                text.indexOf("\nSettings\n") + "\nSettings\n".length(), text.indexOf("In force, with the defaults"));
    }

    /** Every plot's CSV, by its file's name. */
    public Map<String, String> data() throws IOException {
        Map<String, String> data = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder.resolve("report-data"))) {
            for (Path file : files.toList()) {
                data.put(file.getFileName().toString().replace(".csv", ""), Files.readString(file));
            }
        }
        return data;
    }

    /** One column of one series of a plot. */
    public List<Double> numbers(String plot, String series, String column) throws IOException {
        return Outcome.rowsOf(data().get(plot)).stream()
                .filter(row -> row.get("series").equals(series))
                .map(row -> Double.valueOf(row.get(column)))
                .toList();
    }

    public JsonNode result() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    }
}
