package org.sinkd.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.testing.StagedDaemon.fix;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Await;

class LimitsTest {
    @TempDir
    Path folder;

    private final List<Wire> open = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (Wire wire : open) {
            wire.close();
        }
        open.clear();
    }

    @Test
    void aLongBodyIsRefused() throws IOException {
        try (Staged web = Staged.start(folder, "")) {
            assertEquals(
                    413,
                    web.post("start", " ".repeat(Exchange.LONGEST_BODY + 1)).status());
        }
    }

    @Test
    void mapsAreLimitedAndThoseThatLeaveKeepNoConnection() throws Exception {
        try (Staged web = Staged.start(folder, "")) {
            // In all, more than the server's limit on connections.
            for (int round = 0; round < 9; round++) {
                fillEveryPlace(web);
                assertEquals(503, web.get("/api/stream").status());
                assertEquals(200, web.get("/healthz").status());
                hangUp();
            }
        }
    }

    @Test
    void aRequestThatNeverEndsIsDropped() throws IOException {
        try (Staged web = Staged.start(folder, "", Duration.ofMillis(200));
                Wire head = new Wire(web.server()).send("GET /api/tags HTTP/1.1\r\nHost: loc");
                Wire body = new Wire(web.server())
                        .send("POST /api/survey/fit HTTP/1.1\r\nHost: localhost\r\n"
                                + "Content-Type: application/json\r\nContent-Length: 9\r\n\r\n{")) {
            assertEquals("\n", head.rest());
            assertEquals("\n", body.rest());
        }
    }

    @Test
    void stalledBrowsersHoldUpNothingAndLoseTheirPlaces() throws Exception {
        try (Staged web = Staged.start(folder, "", Duration.ofSeconds(2))) {
            fillEveryPlace(web);
            AtomicInteger round = new AtomicInteger();
            Await.until("a stalled browser is dropped", () -> {
                // Large messages, so that the sockets' buffers soon fill.
                for (int tag = 0; tag < 2500; tag++) {
                    web.server().fix(fix("t".repeat(120) + tag, round.get(), 1));
                }
                round.incrementAndGet();
                return tryToOpen(web);
            });
            web.server().fix(fix("newest", 1, 1));
            Wire newcomer = open.get(open.size() - 1);
            assertTrue(newcomer.event("tags", data -> data.contains("newest"))
                            .getAsJsonArray("tags")
                            .size()
                    > 2500);
        }
    }

    private void fillEveryPlace(Staged web) throws Exception {
        while (open.size() < Streams.MOST) {
            Await.until("a place is free", () -> tryToOpen(web));
        }
    }

    private boolean tryToOpen(Staged web) throws IOException {
        Wire stream = web.stream("");
        if (stream.status() == 200) {
            return open.add(stream);
        }
        stream.close();
        return false;
    }
}
