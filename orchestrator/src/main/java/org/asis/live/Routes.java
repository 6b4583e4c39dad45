package org.asis.live;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.asis.input.InputException;
import org.asis.protocol.Message.Order.Action;

/** Answers the requests that the guard lets through. docs/development/live-page.md lists them. */
final class Routes implements HttpHandler {
    private static final int REFUSED = 422;
    private static final int MOST_BODY_BYTES = 1 << 16;

    private static final Set<String> READINGS = Set.of("/", "/status", "/end", "/report");
    private static final Map<String, Action> ORDERS = Map.of(
            "/tune", Action.TUNE,
            "/pause", Action.PAUSE,
            "/resume", Action.RESUME,
            "/stop", Action.STOP,
            "/stop-now", Action.STOP_NOW);

    private final Guard guard;
    private final RequestThreads threads;
    private final LiveDocument document;
    private final Watch watch;
    private final ReportCache report;

    Routes(Guard guard, RequestThreads threads, LiveDocument document, Watch watch, ReportCache report) {
        this.guard = guard;
        this.threads = threads;
        this.document = document;
        this.watch = watch;
        this.report = report;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Request request = new Request(exchange);
            Optional<String> objection = guard.objection(request);
            if (objection.isPresent()) {
                request.say(HTTP_FORBIDDEN, objection.get());
            } else if (threads.leave()) {
                try {
                    route(request);
                } catch (RuntimeException e) {
                    request.say(HTTP_INTERNAL_ERROR, "The page has a fault, which does not touch the campaign: " + e);
                }
            }
        }
    }

    private void route(Request request) throws IOException {
        Action action = ORDERS.get(request.path());
        String method = action == null ? "GET" : "POST";
        if (action == null && !READINGS.contains(request.path())) {
            request.say(HTTP_NOT_FOUND, "There is no such route.");
        } else if (!request.method().equals(method)) {
            request.with("Allow", method).say(HTTP_BAD_METHOD, "This route takes " + method + ".");
        } else if (action == null) {
            read(request);
        } else {
            order(request, action);
        }
    }

    private void read(Request request) throws IOException {
        switch (request.path()) {
            case "/" -> document.sendTo(request);
            case "/report" ->
                request.answer(
                        HTTP_OK,
                        Request.JSON,
                        report.news(watch.iterationsFinished(), request.count("after"))
                                .json());
            case "/end" ->
                relay(request, Request.JSON, () -> watch.statusAtEnd().json());
            default -> relay(request, Request.JSON, () -> watch.status().json());
        }
    }

    private void order(Request request, Action action) throws IOException {
        Optional<byte[]> body = request.body(MOST_BODY_BYTES);
        if (body.isEmpty()) {
            request.say(HTTP_ENTITY_TOO_LARGE, "A request may have up to " + MOST_BODY_BYTES + " bytes.");
            return;
        }
        Optional<Changes> changes = action == Action.TUNE ? Changes.parse(body.get()) : Optional.of(Changes.NONE);
        if (changes.isEmpty()) {
            request.say(HTTP_BAD_REQUEST, "Name at least one change, as in " + Changes.EXAMPLE + ".");
            return;
        }
        relay(request, Request.TEXT, () -> watch.order(action, changes.get()) + "\n");
    }

    private interface Question {
        String ask() throws IOException;
    }

    /** Passes on what the controller says. */
    private void relay(Request request, String type, Question question) throws IOException {
        watch.answering().lock();
        try {
            String text;
            try {
                text = question.ask();
            } catch (InputException e) {
                request.say(REFUSED, String.valueOf(e.getMessage()));
                return;
            } catch (IOException e) {
                request.say(HTTP_UNAVAILABLE, InputException.reason(e));
                return;
            }
            request.answer(HTTP_OK, type, text);
        } finally {
            watch.answering().unlock();
        }
    }
}
