package org.sinkd.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.io.InputException;

class AccessTest {
    private static final List<String> PRIVATE = List.of(
            "GET /api/tags",
            "GET /api/stream",
            "GET /api/floor-plan",
            "GET /api/survey",
            "GET /healthz",
            "GET /metrics",
            "POST /api/survey/rollback");
    private static final String START = "POST /api/survey/start";
    private static final String BODY = "{\"tag\": \"0007\"}";
    private static final String JSON = "Content-Type: application/json";

    @TempDir
    Path folder;

    @Test
    void withATokenEvenReadingNeedsIt() throws IOException {
        try (Staged web = Staged.start(folder, Staged.LOCKED)) {
            for (String request : PRIVATE) {
                for (String header :
                        List.of("Accept: */*", "Authorization: Bearer 0123456789abcde", "Cookie: " + Staged.TOKEN)) {
                    assertEquals(
                            401, Wire.ask(web.server(), request, "", header).status(), request);
                }
            }
            assertEquals(
                    200,
                    web.get("/api/tags", "Authorization: Bearer " + Staged.TOKEN, "Host: sink.test")
                            .status());
            assertFalse(web.get("/").body().contains("Store"));
        }
    }

    @Test
    void withoutATokenAReboundNameIsRefused() throws IOException {
        try (Staged web = Staged.start(folder, "")) {
            for (String request : PRIVATE) {
                for (String host : List.of("other.test:8080", "localhost.other.test", "127.0.0.1.other.test", "")) {
                    assertEquals(
                            403,
                            Wire.ask(web.server(), request, "", "Host: " + host).status(),
                            request);
                }
            }
            for (String host : List.of("localhost:9000", "127.0.0.1", "[::1]:8080")) {
                assertEquals(200, web.get("/api/tags", "Host: " + host).status());
            }
        }
    }

    @Test
    void anotherSitesPageCannotChangeState() throws IOException {
        try (Staged web = Staged.start(folder, "")) {
            WebServer server = web.server();
            for (String origin : List.of("http://other.test", "http://localhost:81", "null")) {
                assertEquals(
                        403,
                        Wire.ask(server, START, BODY, JSON, "Origin: " + origin).status());
            }
            assertEquals(
                    415,
                    Wire.ask(server, START, BODY, "Content-Type: text/plain").status());
            assertEquals(405, web.get("/api/survey/start").status());
            assertFalse(
                    Wire.ask(server, "OPTIONS /api/survey/start", "").headers().contains("access-control"));
            assertEquals("{}\n", web.get("/api/survey").body());

            assertEquals(
                    200,
                    Wire.ask(server, START, BODY, JSON, "Origin: http://localhost")
                            .status());
            assertTrue(web.get("/").headers().contains("frame-ancestors 'none'"));
        }
    }

    @Test
    void aWeakTokenIsRefusedWithoutBeingShown() throws IOException {
        Files.writeString(folder.resolve("weak"), "hunter2");
        String message = assertThrows(InputException.class, () -> Staged.start(folder, "token_file = 'weak'"))
                .getMessage();
        assertTrue(message.contains("at least 16 characters") && !message.contains("hunter2"), message);
    }
}
