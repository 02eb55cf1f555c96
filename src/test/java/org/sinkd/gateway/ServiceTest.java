package org.sinkd.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Point;
import org.sinkd.testing.Await;
import org.sinkd.testing.Cli;
import org.sinkd.testing.Mosquitto;
import org.sinkd.testing.Programs;
import org.sinkd.testing.Pty;
import org.sinkd.testing.Subscriber;

/** {@code sinkd run} as a process of its own, with a small heap. */
class ServiceTest {
    private static final String STATE = "sinkd/bridge/state";
    private static final String HEALTH = "sinkd/bridge/health";
    private static final String QUICK = "[tracking]\nperiod = 0.2";
    private static final Point HERE = new Point(2, 3);
    private static final Point THERE = new Point(6, 5);

    @TempDir
    Path folder;

    private final List<String> log = new CopyOnWriteArrayList<>();
    private Room room;
    private Mosquitto broker;
    private Subscriber subscriber;
    private Pty radio;
    private Process daemon;

    @BeforeEach
    void prepare() throws Exception {
        room = new Room(folder);
        broker = Mosquitto.absent(folder);
    }

    @AfterEach
    void clear() throws Exception {
        if (daemon != null) {
            daemon.destroyForcibly().waitFor();
        }
        if (radio != null) {
            radio.close();
        }
        broker.close();
    }

    @Test
    void bytesFromAPseudoTerminalReachASubscriberThoughRadioAndBrokerComeLate() throws Exception {
        room.describe(Room.mqtt(broker.url()), QUICK);
        start(Map.of());
        awaitLog("radio " + room.port());

        connect();
        find("a", HERE);
        find("a", THERE);

        signal("TERM");
        subscriber.awaitState(STATE, "offline");
        assertEquals(0, daemon.waitFor(), log::toString);
    }

    @Test
    void aSignalReloadsAValidSiteEvenOnceTheSerialLibraryHasLoaded() throws Exception {
        room.describe(Room.mqtt(broker.url()), QUICK);
        connect();
        start(Map.of());
        find("a", HERE);

        room.describe("nonsense");
        signal("USR1");
        awaitLog("keeping the old site");
        find("a", THERE);

        room.describe(Room.mqtt(broker.url()), QUICK, "[[tag]]\nid = 'a'\nname = 'Forklift'");
        signal("USR1");
        subscriber.await(Room.topic("a"), position -> position.has("name"));
    }

    @Test
    void systemdHearsOfReadinessStatusAndLife() throws Exception {
        try (NotifySocket systemd = new NotifySocket(folder.resolve("notify"))) {
            room.describe();
            start(Map.of("NOTIFY_SOCKET", systemd.path(), "WATCHDOG_USEC", "2000000"));

            Await.until("two feeds", () -> Collections.frequency(systemd.heard(), "WATCHDOG=1") >= 2);
            Await.until("the status", () -> systemd.heard().toString().contains("STATUS=radio " + room.port()));
            assertEquals("READY=1", systemd.heard().get(0));
        }
    }

    @Test
    void aFullDiskIsLoggedOnceAndRecordingResumes() throws Exception {
        room.describe(Room.mqtt(broker.url()), QUICK, Room.stored(true));
        connect();
        start(Map.of());
        find("before", HERE);
        Await.until("it is on disk", () -> Cli.run(track()).out().contains(",before,"));

        limitFileSize("0");
        awaitHealth("cannot record", true);
        find("a", THERE);
        limitFileSize("unlimited");
        awaitHealth("cannot record", false);
        find("afterwards", HERE);
        signal("TERM");
        daemon.waitFor();

        assertEquals(
                1, log.stream().filter(line -> line.contains("cannot record")).count(), log::toString);
        String fixes = replay();
        assertTrue(fixes.contains(",before,") && fixes.contains(",afterwards,"));
    }

    @Test
    void afterSigkillTheRecordingReadsAndTheNextStartCorrectsWhatWasRetained() throws Exception {
        room.describe(Room.mqtt(broker.url()), QUICK, Room.stored(true));
        connect();
        start(Map.of());
        find("before", HERE);
        Await.until("it is on disk", () -> Cli.run(track()).out().contains(",before,"));
        radio.write(Room.packet("before", HERE).repeat(500));
        daemon.destroyForcibly().waitFor();
        subscriber.awaitState(STATE, "offline");
        radio.close();
        radio = Pty.plug(room.port());

        start(Map.of());
        find("after", THERE);
        Await.until(
                "the crash's claim is withdrawn",
                () -> subscriber
                        .latest("sinkd/tag/before/availability")
                        .filter(json -> json.get("state").getAsString().equals("online"))
                        .isEmpty());
        signal("TERM");
        daemon.waitFor();

        String fixes = replay();
        assertTrue(fixes.contains(",before,") && fixes.contains(",after,"));
    }

    @Test
    void aMillionRandomAddressesNeitherExhaustTheHeapNorEvictATag() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            room.describe(
                    Room.mqtt(broker.url()),
                    Room.radio("tcp://127.0.0.1:" + server.getLocalPort()),
                    "[web]\nlisten = '127.0.0.1:0'",
                    "[tracking]\ntimeout = 600");
            connect();
            start(Map.of());
            find("a", HERE);
            try (Socket line = server.accept()) {
                flood(line.getOutputStream());
                // What follows the flood on its own line shows that all of it has been read.
                Await.until("the flood is over", () -> {
                    line.getOutputStream().write(Room.packet("a", THERE).getBytes(UTF_8));
                    return isAt("a", THERE);
                });
            }
        }
        assertTrue(daemon.isAlive(), log::toString);
        assertFalse(subscriber.all("sinkd/event").stream()
                .anyMatch(event ->
                        event.toString().contains("\"a\"") && event.toString().contains("tag_lost")));
    }

    @Test
    void anUnusableSiteIsRefusedAtOnce() throws Exception {
        room.describe("[tracking]\nperiod = -1");
        start(Map.of());
        assertEquals(2, daemon.waitFor());
        awaitLog("period");
    }

    /** One address in a hundred is heard by two anchors, and so is tracked while there is room. */
    private void flood(OutputStream line) throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        for (int batch = 0; batch < 100; batch++) {
            StringBuilder lines = new StringBuilder();
            for (int i = 0; i < 10_000; i++) {
                String report = "," + HexFormat.of().toHexDigits(random.nextLong(), 12) + ",-80,,,\n";
                lines.append("a0").append(report).append(i % 100 == 0 ? "a1" + report : "");
            }
            line.write(lines.toString().getBytes(UTF_8));
            radio.write(Room.packet("a", HERE));
        }
    }

    private void connect() throws Exception {
        broker.restart();
        subscriber = broker.subscribe("sinkd/#");
        radio = Pty.plug(room.port());
    }

    private void start(Map<String, String> environment) throws IOException {
        ProcessBuilder command = Programs.sinkd("run", "--site", room.file()).redirectErrorStream(true);
        command.command().addAll(1, List.of("-Xmx64m", "-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData"));
        command.environment().putAll(environment);
        Process started = command.start();
        new Thread(() -> started.inputReader(UTF_8).lines().forEach(log::add)).start();
        daemon = started;
    }

    private void find(String tag, Point place) throws Exception {
        Await.until("tag " + tag + " is at " + place, () -> {
            assertTrue(daemon.isAlive(), log::toString);
            radio.write(Room.packet(tag, place));
            return isAt(tag, place);
        });
    }

    private boolean isAt(String tag, Point place) {
        return subscriber
                .latest(Room.topic(tag))
                .filter(position -> Room.isNear(position, place))
                .isPresent();
    }

    private void awaitHealth(String words, boolean present) throws Exception {
        Await.until("health changes", () -> {
            radio.write(Room.packet("a", HERE));
            return subscriber.latest(HEALTH).toString().contains(words) == present;
        });
    }

    private void awaitLog(String words) throws Exception {
        Await.until("the log has " + words, () -> log.stream().anyMatch(line -> line.contains(words)));
    }

    private void signal(String name) throws Exception {
        Programs.run("sh", "-c", "kill -" + name + " " + daemon.pid());
    }

    /** Past this size the kernel refuses the daemon's writes, as it does on a full disk. */
    private void limitFileSize(String bytes) throws Exception {
        Programs.run(Programs.require("prlimit"), "--pid", daemon.pid(), "--fsize=" + bytes + ":");
    }

    private Object[] track() {
        return new Object[] {"track", "--site", room.file(), room.storage().resolve("recording")};
    }

    private String replay() {
        return Cli.ok(track()).out();
    }
}
