package org.asis.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.asis.scenarios.Processes.Started;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** A person watches and steers a campaign in Chromium. */
class LiveIT {
    private static final String SCRIPT = "<script>alert(1)</script>";
    private static final String CAMPAIGN = """
            name: "NAME"
            wind: {weibull: {scale: 11.28, shape: 2}}
            bins: {centres: [8, 16, 24], width: 8}
            channels: [{name: "NAME"}, {name: "=1+1"}]
            simulator:
              type: analytic
              delay: 0.05
              channels:
                "NAME": {mechanisms: [{location: [9, 20, 35], scale: [1, 2, 3]}]}
                "=1+1": {mechanisms: [{location: [30, 20, 10], scale: [3, 2, 1]}]}
            estimate: {extrapolation: binned-gumbel-all}
            stop: {maxRuns: 100000}
            """.replace("NAME", SCRIPT);

    @RegisterExtension
    final Processes processes = new Processes();

    @TempDir
    Path temp;

    private ChromeDriver page;

    @Test
    void showsTheReportAndAChangeReachesTheNextPlan() throws Exception {
        try (Browser browser = new Browser()) {
            page = browser.driver();
            Path out = temp.resolve("out");
            Started controller = processes.asis(
                    "run", Files.writeString(temp.resolve("campaign.yaml"), CAMPAIGN), "--out", out, "--workers", 2);
            controller.awaitLine("iteration  0");
            JsonNode address =
                    new ObjectMapper().readTree(out.resolve("live.json").toFile());
            browser.open(URI.create(address.get("url").asText()));

            awaitText("live-workers", "working");
            assertThat(text("live-figures"))
                    .containsPattern("Throughput\\s+[1-9]")
                    .containsPattern("Time left\\s+[1-9]");
            click("live-pause");
            awaitText("live-state", "paused");
            int next = tune();
            assertReportIsDrawn();
            browser.screenshot("live");

            click("live-resume");
            await().atMost(Processes.PATIENCE).until(() -> numberAfter("iteration ", text("live-settings")) > next + 1);
            assertThat(browser.consoleErrors()).isEmpty();

            // Chromium counts the refusal's 422 as an error.
            page.findElement(By.name("allocation.exploration")).sendKeys("0\n");
            awaitText("live-tune-answer", "every bin must keep a chance");
            assertThat(text("live-tune-answer")).startsWith("Nothing was changed. “Exploration”: '0'");

            click("live-stop");
            page.findElement(By.cssSelector("#live-confirm [value=stop]")).click();
            awaitText("live-notice", "it was stopped");
            controller.succeeds();

            assertThat(windsOf(next, out)).hasSize(7).filteredOn("8"::equals).hasSizeGreaterThanOrEqualTo(5);
            assertThat(windsOf(next - 1, out)).hasSizeGreaterThan(7);
            assertThat(browser.requests())
                    .allMatch(url ->
                            url.startsWith("http://127.0.0.1:" + address.get("port") + "/") || url.startsWith("data:"));
            assertThat(controller.err() + controller.out())
                    .doesNotContain(address.get("token").asText());
        }
    }

    /** An alert would also fail the driver's next command. */
    private void assertReportIsDrawn() {

        await().atMost(Processes.PATIENCE).until(() -> Boolean.TRUE.equals(page.executeScript("""
                const plots = [...document.querySelectorAll("#live-report figure.plot")];
                return plots.length >= 10 && plots.every((plot) => plot.querySelector("svg path"));""")));
        assertThat(page.getTitle()).startsWith(SCRIPT);
        assertThat(text("live")).startsWith(SCRIPT);
        assertThat(text("live-tune")).contains(SCRIPT, "=1+1");
        assertThat(text("live-report")).contains(SCRIPT, "=1+1");
        assertThat(page.findElements(By.cssSelector("main script:not([type='application/json'])")))
                .isEmpty();
    }

    /** Returns the first iteration that the page promises the change for. */
    private int tune() {
        page.findElement(By.name("allocation.batch")).sendKeys("7");
        page.findElement(By.name("floors")).sendKeys("8 = 5");
        page.findElement(By.name("channels")).click();
        click("live-apply");
        awaitText("live-tune-answer", "From iteration");
        awaitText("live-settings", "steered for " + SCRIPT);
        assertThat(page.findElement(By.name("allocation.batch")).getDomProperty("value"))
                .isEmpty();
        return numberAfter("From iteration ", text("live-tune-answer"));
    }

    private static int numberAfter(String words, String text) {
        return Integer.parseInt(Pattern.compile(words + "(\\d+)")
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    private static List<String> windsOf(int iteration, Path out) throws IOException {
        List<List<String>> rows = Files.readAllLines(out.resolve("peaks.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        List<String> header = rows.get(0);
        return rows.stream()
                .filter(row -> row.get(header.indexOf("iteration")).equals(Integer.toString(iteration))
                        && row.get(header.indexOf("block")).equals("1"))
                .map(row -> row.get(header.indexOf("wind")))
                .toList();
    }

    private String text(String id) {
        return String.valueOf(page.findElement(By.id(id)).getDomProperty("innerText"))
                .strip();
    }

    private void awaitText(String id, String words) {
        await().atMost(Processes.PATIENCE)
                .untilAsserted(() -> assertThat(text(id)).contains(words));
    }

    private void click(String id) {
        WebElement button = page.findElement(By.id(id));
        await().atMost(Processes.PATIENCE).until(button::isEnabled);
        button.click();
    }
}
