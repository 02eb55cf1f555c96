package org.sinkd.web;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.sinkd.core.Fix;
import org.sinkd.core.Health;
import org.sinkd.io.HealthJson;
import org.sinkd.io.InputException;
import org.sinkd.io.JsonText;
import org.sinkd.io.QuietLog;
import org.sinkd.io.Text;
import org.sinkd.site.PositionJson;
import org.sinkd.site.Site;
import org.slf4j.LoggerFactory;

/** Takes each request to what answers it, and turns a failure into {@code {"error": "..."}}. */
final class Routes implements HttpHandler {
    private static final Route PAGE = new Route("GET", Assets::page);

    private final Map<String, Route> guarded = new HashMap<>();
    private final Access access;
    private final QuietLog faults = new QuietLog(LoggerFactory.getLogger(Routes.class)::error);

    interface Answer {
        void give(Exchange request) throws IOException;
    }

    private record Route(String method, Answer answer) {}

    Routes(Access access, WebHost host, LiveState live, Streams streams, SurveyApi survey) {
        this.access = access;
        get("/api/survey", request -> request.json(HTTP_OK, survey.status()));
        survey.forEachAction((name, answer) -> guarded.put("/api/survey/" + name, new Route("POST", answer)));
        get("/api/tags", request -> tags(request, host.model().site(), live));
        get("/api/stream", streams::serve);
        get("/api/floor-plan", request -> Assets.floorPlan(request, host.model().site()));
        get("/healthz", request -> health(request, host.health()));
        get(
                "/metrics",
                request -> request.send(
                        HTTP_OK, Metrics.TYPE, Metrics.of(host.health()).getBytes(UTF_8)));
    }

    @Override
    public void handle(HttpExchange http) throws IOException {
        Exchange request = new Exchange(http);
        try {
            answer(request);
        } catch (Refused refusal) {
            fail(request, refusal.status(), String.valueOf(refusal.getMessage()));
        } catch (InputException unusable) {
            fail(request, HTTP_BAD_REQUEST, String.valueOf(unusable.getMessage()));
        } catch (RuntimeException bug) {
            faults.report(() -> "internal error at " + Text.quoted(request.path()) + ": " + bug);
            fail(request, HTTP_INTERNAL_ERROR, "internal error; see the daemon's log");
        }
        request.finish();
    }

    private void get(String path, Answer answer) {
        guarded.put(path, new Route("GET", answer));
    }

    private void answer(Exchange request) throws IOException {
        if (guarded.containsKey(request.path())) {
            access.check(request);
        }
        Route route = guarded.getOrDefault(request.path(), PAGE);
        if (!route.method().equals(request.method())) {
            request.set("Allow", route.method());
            throw new Refused(HTTP_BAD_METHOD, "this address takes only " + route.method());
        }
        route.answer().give(request);
    }

    private static void tags(Exchange request, Site site, LiveState live) throws IOException {
        OutputStream out = request.stream(Exchange.JSON);
        out.write('[');
        String separator = "";
        for (Fix fix : live.fixes()) {
            out.write((separator + PositionJson.of(site, fix)).getBytes(UTF_8));
            separator = ",\n";
        }
        out.write("]\n".getBytes(UTF_8));
    }

    private static void health(Exchange request, Health health) throws IOException {
        request.json(health.isHealthy() ? HTTP_OK : HTTP_UNAVAILABLE, HealthJson.of(health));
    }

    private static void fail(Exchange request, int status, String message) throws IOException {
        request.json(status, JsonText.of(json -> json.text("error", message)));
    }
}
