package org.sinkd.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Await;
import org.sinkd.testing.Mosquitto;

class WebLinkTest {
    private static final String OLD = "0123456789abcdef0";
    private static final String NEW = "fedcba98765432100";

    @TempDir
    Path folder;

    @Test
    void theMapIsServedOnceItsPortIsFree() throws Exception {
        Room room = new Room(folder);
        try (ServerSocket squatter = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            int port = squatter.getLocalPort();
            room.describe("[web]\nlisten = '127.0.0.1:" + port + "'");
            try (Daemon daemon = Daemon.start(room.setup())) {
                assertTrue(daemon.health().problems().get(0).startsWith("cannot serve the map"));

                squatter.close();
                Await.until(
                        "it listens",
                        () -> !daemon.health().problems().toString().contains("map"));
                assertEquals(200, status(port, ""));
            }
        }
    }

    @Test
    void aReloadRevokesAReplacedToken() throws Exception {
        Room room = new Room(folder);
        int port = Mosquitto.freePort();
        room.describe("[web]\ntoken_file = 'token'\nlisten = '127.0.0.1:" + port + "'");
        Path token = Files.writeString(folder.resolve("token"), OLD);
        try (Daemon daemon = Daemon.start(room.setup())) {
            assertEquals(200, status(port, OLD));

            Files.writeString(token, NEW);
            daemon.reload();
            assertEquals(401, status(port, OLD));
            assertEquals(200, status(port, NEW));
        }
    }

    private static int status(int port, String token) throws IOException {
        var request = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + port + "/api/tags").toURL().openConnection();
        request.setRequestProperty("Authorization", "Bearer " + token);
        try {
            return request.getResponseCode();
        } finally {
            request.disconnect();
        }
    }
}
