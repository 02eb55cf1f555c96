package org.sinkd.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.testing.StagedDaemon.TAG;
import static org.sinkd.testing.StagedDaemon.fix;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinkd.core.Event;
import org.sinkd.core.Report;
import org.sinkd.site.PositionJson;

class RoutesTest {
    @TempDir
    Path folder;

    private Staged web;

    @BeforeEach
    void start() throws IOException {
        web = Staged.start(folder, "floor_plan = 'plan.svg'");
    }

    @AfterEach
    void stop() {
        web.close();
    }

    @Test
    void tagsAreTheLatestPositionPayloadsOfThoseNotLost() throws IOException {
        assertEquals("[]\n", web.get("/api/tags").body());
        List.of(fix("z", 1, 1), fix(TAG, 1, 1), fix("gone", 2, 2), fix(TAG, 3, 4))
                .forEach(web.server()::fix);
        web.server().event(new Event(1.7e9, Event.Type.TAG_LOST, "gone", ""));

        String first = PositionJson.of(web.daemon().model().site(), fix(TAG, 3, 4));
        String second = PositionJson.of(web.daemon().model().site(), fix("z", 1, 1));
        assertEquals(
                JsonParser.parseString("[" + first + "," + second + "]"),
                web.get("/api/tags").json());
    }

    @Test
    void healthzFailsWhileThereIsAProblemAndNamesIt() throws IOException {
        assertEquals(200, web.get("/healthz").status());
        web.daemon().suffer("the disk is full");
        assertEquals(503, web.get("/healthz").status());
        assertEquals(503, Wire.ask(web.server(), "HEAD /healthz", "").status());
        assertTrue(web.get("/healthz").body().contains("the disk is full"));
    }

    @Test
    void metricsAreInPrometheusText() throws IOException {
        web.daemon().suffer("trouble");
        List<String> lines = web.get("/metrics").body().lines().toList();
        for (String wanted : List.of(
                "sinkd_healthy 0",
                "# TYPE sinkd_reports_total counter",
                "sinkd_reports_dropped_total{reason=\"late\"} 3",
                "sinkd_radio_up{port=\"/dev/\\\"odd\\\"\\\\port\",protocol=\"csv\"} 0",
                "sinkd_anchor_up{anchor=\"a4\"} 0",
                "sinkd_anchor_battery_ratio{anchor=\"a1\"} 0.800",
                "sinkd_broker_messages_total{outcome=\"published\"} 25")) {
            assertTrue(lines.contains(wanted), wanted);
        }
    }

    @Test
    void aSelectedTagsReadingsBecomeRingsAndBearingsInThePlane() throws IOException {
        try (Wire stream = web.stream("?tag=0x0007")) {
            stream.event("readings", data -> true);
            double now = web.daemon().now();
            // The anchors are 3 m above the tag. 5 m of slant is 4 m in the plane; -79 dBm is 10 m of slant.
            web.server().report(Report.ofRange(now, "a1", TAG, 5));
            web.server().report(new Report(now, "a1", TAG, -79, 15, Report.NONE, Report.NONE));
            web.server().report(Report.ofRssi(now, "a3", "other", -50));
            web.server().report(Report.ofRssi(now, "a2", TAG, -79));
            assertEquals(JsonParser.parseString("""
                    {"anchors": [
                      {"id": "a1", "rssi": -79, "range": 5, "azimuth": 15, "ring": 4, "bearing": 60},
                      {"id": "a2", "rssi": -79, "range": null, "azimuth": null, "ring": 9.54, "bearing": null}]}
                    """), stream.event("readings", data -> data.contains("a2")));

            web.daemon().idle(6);
            assertTrue(stream.event("readings", data -> true)
                    .getAsJsonArray("anchors")
                    .isEmpty());
        }
    }

    @Test
    void anIdCannotForgeAnEvent() throws IOException {
        String id = "x\n\nevent: site\rdata: {}";
        web.server().fix(fix(id, 1, 2));
        try (Wire stream = web.stream("")) {
            JsonObject tag = stream.event("tags", data -> true)
                    .getAsJsonArray("tags")
                    .get(0)
                    .getAsJsonObject();
            assertEquals(id, tag.get("id").getAsString());
        }
    }

    @Test
    void theFloorPlanIsServedInASandbox() throws IOException {
        assertTrue(web.get("/api/floor-plan").body().contains("plan.svg: cannot read it"));
        Files.writeString(folder.resolve("plan.svg"), "<svg/>");
        Wire.Answer plan = web.get("/api/floor-plan");
        assertEquals("<svg/>\n", plan.body());
        assertTrue(plan.headers().contains("content-security-policy: sandbox"));
    }

    @ParameterizedTest
    @CsvSource({"/nothing", "/../WebServer.class", "/%2e%2e/page/main.js", "/types.d.ts", "/api/tags/"})
    void servesNoOtherFiles(String path) throws IOException {
        assertEquals(404, web.get(path).status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stand  | {"x": 1,                       | not JSON
            stand  | [1, 2]                         | must be an object
            stand  | {"x": 1}                       | y is missing
            stand  | {"x": 1e999, "y": 1}           | x must be a number
            stand  | {"x": 1, "y": 1, "seconds": 0} | seconds must be a number from 1 to 300
            stand  | {"x": 1, "y": 1}               | no survey is open
            start  | {"tag": 7}                     | tag must be text
            remove | {"id": 1.5}                    | id must be a whole number
            """)
    void aBadActionIsExplained(String action, String body, String complaint) throws IOException {
        Wire.Answer answer = web.post(action, body);
        assertEquals(400, answer.status());
        assertTrue(answer.body().contains(complaint), answer.body());
        assertFalse(Files.exists(folder.resolve("state")));
    }

    @Test
    void aPortInUseIsNamedWithTheRemedy() {
        String message = assertThrows(IOException.class, web::again).getMessage();
        assertTrue(message.matches("cannot listen on 127.0.0.1:\\d+: .* change web.listen"), message);
    }
}
