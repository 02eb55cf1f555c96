package org.sinkd.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Health;
import org.sinkd.core.Point;
import org.sinkd.gateway.Daemon;
import org.sinkd.gateway.HostClock;
import org.sinkd.gateway.Setup;
import org.sinkd.site.Anchor;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;
import org.sinkd.testing.Await;
import org.sinkd.testing.Mosquitto;
import org.sinkd.testing.Subscriber;

/**
 * Tags walk from one sink's anchors to the other's. The sinks' clocks are hours apart, and one is behind a slow
 * network.
 * Two trackers share the tags, and a single daemon that is wired to all the anchors is the yardstick.
 */
class SeveralSinksTest {
    private static final String HALL = """
            area = { min = [0, 0], max = [24, 10] }
            anchor = [
              { id = "w1", position = [0, 0] }, { id = "w2", position = [0, 10] }, { id = "w3", position = [10, 0] },
              { id = "e1", position = [24, 0] }, { id = "e2", position = [24, 10] }, { id = "e3", position = [14, 10] },
            ]
            tags = { max_speed = 3 }
            model = { range_sigma = 0.1, correlation = 0 }
            tracking = { period = 0.5, delay = 2 }
            """;
    private static final Site SITE = SiteReader.parse(HALL);
    private static final List<String> TAGS =
            IntStream.range(0, 12).mapToObj(tag -> "tag" + tag).toList();
    private static final double SECONDS = 7;
    private static final double SPEED = 2;

    @TempDir
    Path folder;

    private final Deque<AutoCloseable> running = new ArrayDeque<>();
    private final List<Cable> cables = new ArrayList<>();
    private double start;

    /** A radio on TCP, for the anchors whose ids begin alike. */
    private record Cable(String side, Socket socket) {}

    @AfterEach
    void stop() throws Exception {
        while (!running.isEmpty()) {
            running.pop().close();
        }
    }

    @Test
    void twoForwardersAndTwoTrackersAreOneSite() throws Exception {
        Mosquitto broker = keep(Mosquitto.start(folder));
        SlowNetwork slow = keep(new SlowNetwork(broker.port(), 400));
        Subscriber heard = broker.subscribe("#");
        Daemon single = daemon(broker.url(), "topic = 'single'", 0, "w", "e");
        List<Daemon> trackers = List.of(
                daemon(broker.url(), "instance = 'one', share = 1, shares = 2", 0),
                daemon(broker.url(), "instance = 'two', share = 2, shares = 2", 0));
        List<Daemon> sinks = List.of(
                daemon(broker.url(), "instance = 'west', forward = true", 3 * 3600, "w"),
                daemon(slow.url(), "instance = 'east', forward = true", -1e9, "e"));
        for (String name : List.of("one", "two", "west", "east")) {
            heard.awaitState("sinkd/bridge/" + name + "/state", "online");
        }
        heard.awaitState("single/bridge/state", "online");
        Await.until(
                "the slow sink has timed a round trip", () -> link(sinks.get(1)).published() > 0);

        long sent = walk(slow);
        Await.until("every report has come", () -> received(trackers) >= sent);
        for (String tag : TAGS) {
            for (String root : List.of("sinkd", "single")) {
                heard.await(root + "/tag/" + tag + "/position", fix -> elapsed(fix) >= SECONDS);
            }
        }

        assertEquals(sent, received(trackers));
        assertEquals(
                sent, sinks.stream().mapToLong(sink -> link(sink).forwarded()).sum());
        assertTrue(trackers.stream()
                .allMatch(tracker -> tracker.health().tracking().tags() > 0));
        assertTrue(sinks.stream().allMatch(sink -> sink.health().tracking().tags() == 0));
        assertEquals(TAGS.size(), single.health().tracking().tags());
        assertEquals(TAGS.stream().sorted().toList(), subjects(heard, "tag"), "each is found once, and never lost");
        assertEquals(List.of("e1", "e2", "e3", "w1", "w2", "w3"), subjects(heard, "anchor"));
        for (String tag : TAGS) {
            List<JsonObject> fixes = heard.all("sinkd/tag/" + tag + "/position");
            assertEquals(
                    fixes.size(), fixes.stream().map(this::elapsed).distinct().count(), tag);
        }
        double shared = meanError(heard, "sinkd");
        double alone = meanError(heard, "single");
        String errors = "mean error: %.3f m shared, %.3f m alone".formatted(shared, alone);
        System.out.println(errors);
        // Ignoring the slow sink's 0.4 s would cost about 0.3 m.
        assertTrue(shared < alone + 0.1, errors);
    }

    /** Sends each anchor's ranges five times a second, and returns how many. */
    private long walk(SlowNetwork slow) throws Exception {
        Random noise = new Random(1);
        long sent = 0;
        start = HostClock.SYSTEM.wall();
        for (int step = 0; HostClock.SYSTEM.wall() < start + SECONDS; step++) {
            if (step % 10 == 5) {
                slow.stall(800);
            }
            for (Anchor anchor : SITE.anchors()) {
                StringBuilder lines = new StringBuilder();
                for (String tag : TAGS) {
                    Point at = truth(tag, HostClock.SYSTEM.wall() - start);
                    if (anchor.id().startsWith("w") ? at.x() < 14 : at.x() > 10) {
                        double range = at.distanceTo(anchor.position()) + 0.1 * noise.nextGaussian();
                        lines.append(anchor.id() + "," + tag + ",,,," + range + "\n");
                        sent++;
                    }
                }
                for (Cable cable : cables) {
                    if (anchor.id().startsWith(cable.side())) {
                        cable.socket().getOutputStream().write(lines.toString().getBytes(UTF_8));
                    }
                }
            }
            Thread.sleep(200);
        }
        return sent;
    }

    private static Point truth(String tag, double elapsed) {
        int number = TAGS.indexOf(tag);
        double x = 5 + SPEED * elapsed;
        return new Point(number % 2 == 0 ? x : 24 - x, 2 + number / 2.0);
    }

    private double meanError(Subscriber heard, String root) {
        return TAGS.stream()
                .flatMapToDouble(tag -> heard.all(root + "/tag/" + tag + "/position").stream()
                        .filter(fix -> elapsed(fix) > 1 && elapsed(fix) < SECONDS)
                        .mapToDouble(fix -> truth(tag, elapsed(fix))
                                .distanceTo(new Point(
                                        fix.get("x").getAsDouble(), fix.get("y").getAsDouble()))))
                .average()
                .orElseThrow();
    }

    private double elapsed(JsonObject fix) {
        return Instant.parse(fix.get("time").getAsString()).toEpochMilli() / 1e3 - start;
    }

    private static List<String> subjects(Subscriber heard, String kind) {
        return heard.all("sinkd/event").stream()
                .filter(event -> event.has(kind))
                .map(event -> event.get(kind).getAsString())
                .sorted()
                .toList();
    }

    private static long received(List<Daemon> trackers) {
        return trackers.stream().mapToLong(tracker -> link(tracker).received()).sum();
    }

    private static Health.Broker link(Daemon daemon) {
        return daemon.health().broker().orElseThrow();
    }

    private Daemon daemon(String url, String mqtt, double clockError, String... sides) throws Exception {
        StringBuilder toml = new StringBuilder(HALL + "mqtt = { url = '" + url + "', " + mqtt + " }\n");
        List<ServerSocket> radios = new ArrayList<>();
        while (radios.size() < sides.length) {
            ServerSocket radio = keep(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
            toml.append("[[radio]]\nprotocol = 'csv'\nport = 'tcp://127.0.0.1:" + radio.getLocalPort() + "'\n");
            radios.add(radio);
        }
        Daemon daemon = keep(Daemon.start(
                Setup.embedded(() -> SiteReader.parse(toml.toString())).withClock(new WrongClock(clockError))));
        for (int i = 0; i < sides.length; i++) {
            Socket socket = keep(radios.get(i).accept());
            socket.setTcpNoDelay(true);
            cables.add(new Cable(sides[i], socket));
        }
        return daemon;
    }

    private <T extends AutoCloseable> T keep(T resource) {
        running.push(resource);
        return resource;
    }

    private record WrongClock(double error) implements HostClock {
        @Override
        public double monotonic() {
            return SYSTEM.monotonic();
        }

        @Override
        public double wall() {
            return SYSTEM.wall() + error;
        }
    }
}
