package org.asis.live;

import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.report.page.PageHtml;
import org.asis.system.Resources;

/**
 * The page that a browser loads: the panel, the scripts, and an empty place for the report.
 *
 * @param campaign what it shows
 */
record LiveDocument(Campaign campaign) {

    void sendTo(Request request) throws IOException {
        String nonce = UUID.randomUUID().toString();
        String panelScript = Stream.of("request.js", "status.js", "controls.js", "live.js")
                .map(name -> Resources.text(LiveDocument.class, name))
                .collect(Collectors.joining("\n"));
        String html = PageHtml.render(
                "live/page.jte",
                Map.of(
                        "campaign", campaign,
                        "nonce", nonce,
                        "style", PageHtml.style() + Resources.text(LiveDocument.class, "live.css"),
                        "reportScript", PageHtml.script(),
                        "panelScript", panelScript));
        request.with(
                        Request.POLICY,
                        Request.NOTHING_ALLOWED + "; script-src 'nonce-" + nonce
                                + "'; style-src 'unsafe-inline'; img-src data: blob:; connect-src 'self'")
                .answer(HTTP_OK, Request.HTML, html);
    }
}
