package org.sinkd.web;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.sinkd.testing.StagedDaemon;

/** A real web server on loopback, in front of a staged daemon. */
record Staged(StagedDaemon daemon, WebServer server) implements AutoCloseable {
    static final String TOKEN = "0123456789abcdef";
    static final String LOCKED = "token_file = 'web.token'";

    /** With these further keys, or sections, after {@code [web]}. */
    static Staged start(Path folder, String keys) throws IOException {
        return start(folder, keys, Duration.ofSeconds(90));
    }

    static Staged start(Path folder, String keys, Duration patience) throws IOException {
        Files.writeString(folder.resolve("web.token"), TOKEN + "\n");
        StagedDaemon daemon =
                new StagedDaemon(folder, "[storage]\ndirectory = 'state'\n[web]\nlisten = '127.0.0.1:0'\n" + keys);
        return new Staged(daemon, new WebServer(daemon.model().site().web().orElseThrow(), daemon, patience));
    }

    Wire.Answer get(String path, String... headers) throws IOException {
        return Wire.ask(server, "GET " + path, "", headers);
    }

    Wire.Answer post(String action, String body) throws IOException {
        return Wire.ask(server, "POST /api/survey/" + action, body, "Content-Type: application/json");
    }

    Wire stream(String query) throws IOException {
        return new Wire(server).request("GET /api/stream" + query, "");
    }

    /** Another server, on this one's port, which must be closed by now. */
    Staged again() throws IOException {
        int port = URI.create(server.url()).getPort();
        return new Staged(
                daemon,
                WebServer.start(daemon.model().site().web().orElseThrow().withPort(port), daemon));
    }

    @Override
    public void close() {
        server.close();
    }
}
