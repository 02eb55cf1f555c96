package org.sinkd.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.core.Point;
import org.sinkd.io.InputException;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.testing.Await;
import org.sinkd.testing.Cli;
import org.sinkd.testing.Mosquitto;
import org.sinkd.testing.Pty;
import org.sinkd.testing.Subscriber;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Methods;

/** The daemon between a pseudo-terminal and Mosquitto, on a clock that the test moves. */
class DaemonTest {
    private static final double NOON = 1_800_014_400;
    private static final Point HERE = new Point(2, 3);
    private static final Point THERE = new Point(6, 5);
    private static final Map<String, Point> REFERENCES =
            Map.of("r1", HERE, "r2", THERE, "r3", new Point(2, 6), "r4", new Point(6, 2));

    @TempDir
    Path folder;

    private final ManualClock clock = new ManualClock(NOON + 0.5);
    private Room room;
    private Mosquitto broker;
    private Subscriber subscriber;
    private Pty radio;
    private Daemon daemon;

    @BeforeEach
    void prepare() throws Exception {
        room = new Room(folder);
        broker = Mosquitto.start(folder);
        subscriber = broker.subscribe("sinkd/#");
        radio = Pty.plug(room.port());
    }

    @AfterEach
    void clear() throws Exception {
        if (daemon != null) {
            daemon.close();
        }
        if (broker != null) {
            broker.close();
            radio.close();
        }
    }

    @Test
    void trackOnTheRecordingGivesTheFixesThatWerePublished() throws Exception {
        start(Room.stored(true), "[[zone]]\nname = 'west'\npolygon = [[0, 0], [4, 0], [4, 8], [0, 8]]");
        Random random = new Random(1);
        for (int second = 0; second < 12; second++) {
            Point place = new Point(1 + second / 2.0 + random.nextGaussian() / 5, 3 + random.nextGaussian() / 5);
            boolean silent = second == 5 || second == 6;
            live(Room.packet("b", THERE) + (silent ? "" : Room.packet("a", place)), "a", "b");
        }
        daemon.close();

        List<String> published = Stream.of("a", "b")
                .flatMap(tag -> subscriber.all(Room.topic(tag)).stream())
                .map(DaemonTest::asRow)
                .sorted()
                .toList();
        List<String> replayed = Cli.ok(
                        "track", "--site", room.file(), room.storage().resolve("recording"))
                .out()
                .lines()
                .skip(1)
                .map(row -> String.join(",", List.of(row.split(",", -1)).subList(0, 9)))
                .sorted()
                .toList();
        assertEquals(24, published.size());
        assertEquals(published, replayed);
    }

    @Test
    void aReportThatComesByTwoPortsCountsOnce() throws Exception {
        try (Pty other = Pty.plug(folder.resolve("other"))) {
            start(Room.radio(other.port()));
            String threeEqualPackets = Room.packet("a", HERE).repeat(3);
            radio.write(threeEqualPackets);
            other.write(threeEqualPackets);

            Await.until("all have arrived", () -> handled() == 24);
            assertEquals(12, daemon.health().tracking().reports());
            assertEquals(12, daemon.health().tracking().dropped().get("duplicate"));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {5 * 3600, -5 * 3600, 400 * 86_400})
    void aTrackOutlastsAStepOfTheWallClock(double step) throws Exception {
        start();
        live(Room.packet("a", HERE), "a");

        clock.stepWall(step);
        live(Room.packet("a", HERE), "a");
        live(Room.packet("a", HERE), "a");

        List<Double> times =
                subscriber.all(Room.topic("a")).stream().map(DaemonTest::timeOf).toList();
        assertEquals(List.of(NOON + 1, NOON + step + 2, NOON + step + 3), times);
        assertEquals(List.of("tag_found"), eventsOf("tag", "a"));
        assertEquals(2, daemon.health().uptime(), 1.01);
    }

    @Test
    void oneTagsTrackerThrowingStopsNoOther() throws Exception {
        room.describe(Room.mqtt(broker.url()));
        start(room.setup().withMethods(model -> {
            Method sound = Methods.create(model);
            return (tag, seed) -> tag.id().equals("bad")
                    ? (time, readings, out) -> {
                        throw new IllegalStateException("broken");
                    }
                    : sound.start(tag, seed);
        }));
        for (int second = 0; second < 3; second++) {
            live(Room.packet("bad", THERE) + Room.packet("good", HERE), "good");
        }

        assertTrue(Room.isNear(subscriber.await(Room.topic("good")), HERE));
        Await.until("the failures are counted", () -> daemon.health().tracking().trackerFailures() == 3);
        assertTrue(daemon.health().isHealthy());
        assertTrue(daemon.health().warnings().toString().contains("tracker has failed"));
    }

    @Test
    void healthTellsOfAStalledEngine() throws Exception {
        CountDownLatch stuck = new CountDownLatch(1);
        Semaphore gate = new Semaphore(0);
        room.describe(Room.mqtt(broker.url()));
        start(room.setup()
                .withMethods(model -> (tag, seed) -> (time, readings, out) -> {
                    stuck.countDown();
                    gate.acquireUninterruptibly();
                    gate.release();
                }));
        live(Room.packet("a", HERE));
        stuck.await();
        assertTrue(daemon.health().isHealthy());

        clock.advance(20);
        assertTrue(daemon.health().problems().get(0).contains("stalled"));

        gate.release();
        Await.until("it is healthy again", () -> daemon.health().isHealthy());
    }

    @Test
    void inOverloadPeriodsAreSkippedAndHealthSaysSo() throws Exception {
        AtomicLong secondsWorked = new AtomicLong();
        HostClock slowBoard = new HostClock() {
            @Override
            public double monotonic() {
                return clock.monotonic();
            }

            @Override
            public double wall() {
                return clock.wall();
            }

            @Override
            public double stopwatch() {
                return secondsWorked.doubleValue();
            }
        };
        room.describe();
        daemon = Daemon.start(room.setup()
                .withClock(slowBoard)
                .withMethods(model -> (tag, seed) -> (time, readings, out) -> secondsWorked.addAndGet(3)));
        awaitPorts();
        for (int second = 0; second < 5; second++) {
            live(Room.packet("a", HERE));
        }
        daemon.catchUp();

        assertEquals(2 * 3, secondsWorked.get(), "two periods use up the credit");
        assertTrue(daemon.health().problems().toString().contains("overloaded"));
        assertEquals(1, daemon.health().tracking().tags());
    }

    @Test
    void recordingResumesOnceTheDiskTakesFiles() throws Exception {
        // Permissions would not stop a test that runs as root.
        Path obstacle = Files.createFile(folder.resolve("disk"));
        start(Room.stored(true));
        live(Room.packet("a", HERE), "a");
        subscriber.await("sinkd/bridge/health", json -> json.toString().contains("cannot record"));

        Files.delete(obstacle);
        Await.until("it is healthy again", () -> {
            live(Room.packet("a", HERE), "a");
            return daemon.health().isHealthy();
        });
        assertTrue(Cli.ok("track", "--site", room.file(), room.storage().resolve("recording"))
                .out()
                .contains(",a,"));
    }

    @Test
    void aReloadKeepsTracksAndPortsAndTakesUpWhatIsNew() throws Exception {
        start();
        live(Room.packet("a", HERE), "a");

        room.describe(
                Room.mqtt(broker.url()),
                Room.radio(folder.resolve("other")),
                "[[zone]]\nname = 'all'\npolygon = [[0, 0], [8, 0], [8, 8], [0, 8]]");
        daemon.reload();
        live("", "a");
        assertTrue(Room.isNear(subscriber.await(Room.topic("a")), HERE), "it coasts on from where it was");
        Await.until("the tag is in the new zone", () -> {
            live(Room.packet("a", HERE), "a");
            return eventsOf("tag", "a").size() > 1;
        });

        assertEquals(List.of("tag_found", "zone_entered"), eventsOf("tag", "a"));
        assertEquals(2, daemon.health().radios().size());
        assertEquals(1, daemon.health().radios().get(0).counts().get("connections"));
    }

    @Test
    void aReloadThatAddsTheBrokerShowsWhoIsOnline() throws Exception {
        room.describe();
        daemon = Daemon.start(room.setup().withClock(clock));
        awaitPorts();
        live(Room.packet("a", HERE));
        room.describe(Room.mqtt(broker.url()));
        daemon.reload();

        live(Room.packet("a", HERE), "a");
        subscriber.awaitState("sinkd/tag/a/availability", "online");
        subscriber.awaitState("sinkd/anchor/a0/availability", "online");
    }

    @Test
    void whatARadioBufferedIsStaleAndCallsForNoLongerDelay() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            room.describe("[[radio]]\nprotocol = 'ublox'\nport = 'tcp://127.0.0.1:" + server.getLocalPort() + "'");
            daemon = Daemon.start(room.setup().withClock(clock));
            try (Socket line = server.accept()) {
                String event = "+UUDF:020000000007,-60,20,0,0,1,\"a0\",\"\",";
                line.getOutputStream()
                        .write((event + "1000\r\n" + event + "61000\r\n").getBytes(StandardCharsets.UTF_8));
                Await.until("both have arrived", () -> handled() == 2);
            }
        }
        assertEquals(1, daemon.health().tracking().dropped().get("stale"));
        assertEquals(1, daemon.health().tracking().reports());
        assertFalse(daemon.health().warnings().toString().contains("delay"));
    }

    @Test
    void anInvalidReloadChangesNothingAndShowsInHealth() throws Exception {
        start();
        MeasurementModel before = daemon.model();

        room.describe(Room.mqtt(broker.url()), "[tracking]\nperoid = 2");
        assertThrows(InputException.class, daemon::reload);
        assertSame(before, daemon.model());
        assertTrue(daemon.health().warnings().toString().contains("peroid"));
        live(Room.packet("a", HERE), "a");

        room.describe(Room.mqtt(broker.url()), Room.stored(false));
        daemon.reload();
        assertFalse(daemon.health().warnings().toString().contains("peroid"));
        assertTrue(daemon.health().warnings().toString().contains("only when the daemon restarts"));
    }

    @Test
    void anAnchorThatFallsSilentIsLostAndThenFound() throws Exception {
        start("[tracking]\ntimeout = 2");
        String withoutFirst = Room.packet("a", HERE).replaceFirst(".*\n", "");
        live(Room.packet("a", HERE), "a");
        for (int second = 0; second < 3; second++) {
            live(withoutFirst, "a");
        }
        subscriber.awaitState("sinkd/anchor/a0/availability", "offline");
        assertTrue(daemon.health().warnings().contains("an anchor has fallen silent: \"a0\""));

        live(Room.packet("a", HERE), "a");
        Await.until("it is found again", () -> eventsOf("anchor", "a0").size() == 3);
        assertEquals(List.of("anchor_found", "anchor_lost", "anchor_found"), eventsOf("anchor", "a0"));
        assertEquals(List.of("anchor_found"), eventsOf("anchor", "a1"));
    }

    @Test
    void driftIsFollowedAndOutlastsARestart() throws Exception {
        start(Room.stored(false), referenceBlocks());
        // The watch stores what it knows once an hour.
        for (int minute = 0; minute < 70; minute++) {
            hearReferencesForAMinute(Math.max(0, Math.min(0.6, 0.02 * (minute - 10))));
        }
        daemon.close();

        radio.close();
        radio = Pty.plug(room.port());
        start(room.setup());
        live(Room.packet("a", HERE, 0.6).repeat(10), "a");
        JsonObject position = subscriber.await(Room.topic("a"));
        assertEquals(HERE.x(), position.get("x").getAsDouble(), 0.08);
        assertEquals(HERE.y(), position.get("y").getAsDouble(), 0.08);
    }

    @Test
    void anAnchorThatSeemsMovedIsAnEventAndAWarning() throws Exception {
        start(referenceBlocks());
        for (int minute = 0; minute < 30; minute++) {
            hearReferencesForAMinute(minute < 20 ? 0 : 3);
        }
        Await.until("the event", () -> eventsOf("anchor", "a0").contains("anchor_moved"));
        assertTrue(daemon.health().warnings().toString().contains("anchor \"a0\" seems moved"));
    }

    private static String referenceBlocks() {
        StringBuilder toml = new StringBuilder("[tracking]\ntimeout = 90\n");
        REFERENCES.forEach((id, place) ->
                toml.append("[[tag]]\nid = '%s'\nposition = [%s, %s]\n".formatted(id, place.x(), place.y())));
        return toml.toString();
    }

    private void hearReferencesForAMinute(double drift) throws Exception {
        StringBuilder lines = new StringBuilder();
        REFERENCES.forEach((id, place) -> lines.append(Room.packet(id, place, drift)));
        live(lines.toString().repeat(10));
        clock.advance(59);
    }

    private void start(String... more) throws Exception {
        room.describe(Room.mqtt(broker.url()), String.join("\n", more));
        start(room.setup());
    }

    private void start(Setup setup) throws Exception {
        daemon = Daemon.start(setup.withClock(clock));
        subscriber.awaitState("sinkd/bridge/state", "online");
        awaitPorts();
    }

    private void awaitPorts() throws Exception {
        Await.until(
                "the ports are open",
                () -> daemon.health().radios().stream()
                        .allMatch(port -> port.state().equals("listening")));
    }

    /** Sends some lines, lets a second pass, and waits for the next position of each of these tags. */
    private void live(String lines, String... tags) throws Exception {
        long expected = handled() + lines.lines().count();
        radio.write(lines);
        Await.until("the lines have arrived", () -> handled() == expected);
        clock.advance(1);
        for (String tag : tags) {
            subscriber.await(Room.topic(tag), position -> timeOf(position) == Math.floor(clock.wall()));
        }
    }

    private long handled() {
        daemon.catchUp();
        var tracking = daemon.health().tracking();
        return tracking.reports()
                + tracking.dropped().values().stream()
                        .mapToLong(Long::longValue)
                        .sum();
    }

    private List<String> eventsOf(String kind, String id) {
        return subscriber.all("sinkd/event").stream()
                .filter(event ->
                        event.has(kind) && event.get(kind).getAsString().equals(id))
                .map(event -> event.get("type").getAsString())
                .toList();
    }

    private static double timeOf(JsonObject position) {
        return Instant.parse(position.get("time").getAsString()).toEpochMilli() / 1e3;
    }

    private static String asRow(JsonObject position) {
        Stream<String> cells = Stream.of("tag", "x", "y", "z", "vx", "vy", "radius", "zone")
                .map(position::get)
                .map(value -> value.isJsonNull() ? "" : value.getAsString());
        return (long) timeOf(position) + ".000," + String.join(",", cells.toList());
    }
}
