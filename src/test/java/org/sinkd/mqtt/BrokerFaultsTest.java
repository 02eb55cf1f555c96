package org.sinkd.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.mqtt.Bench.CART;
import static org.sinkd.mqtt.Bench.DOCK;
import static org.sinkd.mqtt.Bench.STATE;
import static org.sinkd.mqtt.Bench.fix;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Event;
import org.sinkd.testing.Await;
import org.sinkd.testing.Mosquitto;
import org.sinkd.testing.Subscriber;

class BrokerFaultsTest {
    @TempDir
    Path folder;

    @Test
    void anAbsentBrokerGetsThePresentStateWhenItComes() throws Exception {
        try (Mosquitto broker = Mosquitto.absent(folder);
                Bench bench = new Bench(folder, broker.url())) {
            bench.awaitProblem("start the broker");
            for (int second = 0; second <= 100; second++) {
                bench.bridge.position(fix(second, "7", second, 0));
            }
            bench.bridge.position(fix(0, "gone", 1, 1));
            bench.event(Event.Type.TAG_LOST, "gone", "");
            assertEquals(100, bench.bridge.counts().dropped());
            assertEquals(1, bench.bridge.counts().eventsWaiting());

            broker.restart();
            Subscriber heard = broker.subscribe("sinkd/#");
            heard.awaitState("sinkd/tag/7/availability", "online");
            heard.awaitState("sinkd/tag/gone/availability", "offline");
            Await.until("the event is acknowledged", () -> bench.bridge.counts().eventsWaiting() == 0);
            assertEquals(List.of(), bench.bridge.problems());
        }
    }

    @Test
    void aRestartedBrokerGetsItsRetainedMessagesAndSubscriptionsBack() throws Exception {
        try (Mosquitto broker = Mosquitto.start(folder);
                Bench bench = Bench.connected(folder, broker, "inputs = ['sinkd']", CART, DOCK)) {
            bench.bridge.health(Bench.health(1));
            bench.bridge.position(fix(0, "cart", 3, 2).inZone("dock"));
            broker.subscribe("sinkd/#").awaitState("sinkd/tag/cart/availability", "online");
            Map<String, String> before = Bench.retainedBy(broker, "#");
            assertEquals(6, before.size());

            broker.restart();
            Subscriber heard = broker.subscribe("sinkd/#");
            Await.until(
                    "all is back",
                    () -> before.keySet().stream()
                            .allMatch(topic -> heard.latest(topic).isPresent()));
            assertEquals(before, Bench.retainedBy(broker, "#"));
            broker.publish("sinkd/reports/any/a1", "{\"tag\":\"7\",\"rssi\":-60}", false);
            Await.until("the input works again", () -> !bench.reports.isEmpty());
        }
    }

    @Test
    void aFrozenBrokerHoldsUpNothingAndLosesNoEvent() throws Exception {
        try (Mosquitto broker = Mosquitto.start(folder)) {
            Subscriber events = broker.subscribe("sinkd/event");
            try (Bench bench = Bench.connected(folder, broker, "keep_alive = 2")) {
                broker.freeze();
                for (int i = 0; i < 300_000; i++) {
                    bench.bridge.position(fix(i, "tag" + i % 100, 1, 1));
                    if (i % 1000 == 0) {
                        bench.event(Event.Type.ZONE_ENTERED, "7", "zone " + i / 1000);
                    }
                }
                bench.awaitProblem("does not answer");
                assertTrue(bench.bridge.counts().dropped() > 250_000, "positions are replaced, not queued");

                broker.thaw();
                Await.until("the spool is empty", () -> bench.bridge.counts().eventsWaiting() == 0);
                events.catchUp();
                assertEquals(IntStream.range(0, 300).mapToObj(i -> "zone " + i).toList(), distinctZones(events));
                broker.subscribe(STATE).awaitState(STATE, "online");
            }
        }
    }

    @Test
    void stoppingOnAFrozenBrokerSavesTheEventsAndLeavesTheWill() throws Exception {
        try (Mosquitto broker = Mosquitto.start(folder)) {
            Subscriber heard = broker.subscribe("sinkd/#");
            try (Bench bench = Bench.connected(folder, broker)) {
                heard.awaitState(STATE, "online");
                broker.freeze();
                bench.event(Event.Type.ZONE_LEFT, "7", "dock");
            }
            assertTrue(Files.readString(folder.resolve("state/events.spool")).contains("zone_left"));
            broker.thaw();
            heard.awaitState(STATE, "offline");
        }
    }

    @Test
    void eventsSurviveACrashDuringAnOutage() throws Exception {
        try (Mosquitto broker = Mosquitto.absent(folder)) {
            Path afterCrash = Files.createDirectories(folder.resolve("next/state"));
            try (Bench bench = new Bench(folder, broker.url())) {
                for (String zone : List.of("first", "second")) {
                    bench.event(Event.Type.ZONE_ENTERED, "7", zone);
                    Await.until(
                            "it is on disk",
                            () -> Files.exists(bench.spoolFile())
                                    && Files.readString(bench.spoolFile()).endsWith(zone + "\"}\n"));
                }
                Files.copy(bench.spoolFile(), afterCrash.resolve("events.spool"));
            }
            broker.restart();
            Subscriber events = broker.subscribe("sinkd/event");
            try (Bench bench = new Bench(folder.resolve("next"), broker.url())) {
                bench.event(Event.Type.ZONE_ENTERED, "7", "third");
                Await.until("all have come", () -> events.all("sinkd/event").size() == 3);
                assertEquals(List.of("first", "second", "third"), distinctZones(events));
            }
            assertFalse(Files.exists(afterCrash.resolve("events.spool")));
        }
    }

    @Test
    void aPeerThatHangsUpAtOnceIsLoggedOnceAndLeavesNoThread() throws Exception {
        try (Stderr log = new Stderr();
                ServerSocket peer = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
            String url = "mqtt://127.0.0.1:" + peer.getLocalPort();
            try (Bench bench = new Bench(folder, url, "client_id = 'hung-up-on'")) {
                for (int attempt = 0; attempt < 3; attempt++) {
                    peer.accept().close();
                }
                bench.awaitProblem("hangs up at once");
            }
            assertEquals(1, log.linesWith(url), log.toString());
        }
        awaitNoThreadOf("hung-up-on");
    }

    @Test
    void stoppingWhilePahoStartsLeavesNoThread() throws Exception {
        try (ServerSocket peer = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
            for (String stage : List.of("MQTT Rec", "MQTT Snd")) {
                try (Bench unused = new Bench(folder, "mqtt://127.0.0.1:" + peer.getLocalPort(), "client_id = 'cut'")) {
                    Await.until(stage + " runs", () -> hasThread(stage + ": cut"));
                }
                awaitNoThreadOf(": cut");
            }
        }
    }

    @Test
    void aPeerThatAcceptsAndStaysSilentIsGivenUp() throws Exception {
        try (ServerSocket peer = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
                Bench bench = new Bench(folder, "mqtt://127.0.0.1:" + peer.getLocalPort(), "keep_alive = 1");
                Socket first = peer.accept()) {
            String greeting = readToEnd(first);
            assertTrue(greeting.contains("MQTT\4") && greeting.contains(Topics.OFFLINE), "version 3.1.1, with a will");
            bench.awaitProblem("does not answer");
        }
    }

    @Test
    void aWebServerIsNamedForWhatItIsNot() throws Exception {
        try (ServerSocket peer = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
                Bench bench = new Bench(folder, "mqtt://127.0.0.1:" + peer.getLocalPort());
                Socket first = peer.accept()) {
            first.getOutputStream().write("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(UTF_8));
            bench.awaitProblem("is not MQTT");
        }
    }

    @Test
    void messagesThatWouldBreakPahoAreSkippedOnTheSameConnection() throws Exception {
        try (Mosquitto broker = Mosquitto.start(folder);
                Bench bench = Bench.connected(folder, broker, "inputs = ['sinkd']", "client_id = 'screened'")) {
            broker.publish("sinkd/reports/any/a1", " ".repeat(300_000), false);
            publishRaw(broker, "sinkd/reports/any/\uff08hall\uff09");
            broker.publish("sinkd/reports/any/a1", "{\"tag\":\"7\",\"rssi\":-60}", false);
            Await.until("the good one has come", () -> !bench.reports.isEmpty());
            assertEquals(2, bench.bridge.counts().rejected());
            assertEquals(
                    1,
                    broker.log()
                            .lines()
                            .filter(line -> line.contains("as screened"))
                            .count());
        }
    }

    private static void awaitNoThreadOf(String clientId) throws Exception {
        Await.until("Paho's threads have ended", () -> !hasThread(clientId));
    }

    private static boolean hasThread(String part) {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().contains(part));
    }

    private static List<String> distinctZones(Subscriber events) {
        return events.all("sinkd/event").stream()
                .distinct()
                .map(event -> event.get("zone").getAsString())
                .toList();
    }

    private static String readToEnd(Socket socket) throws IOException {
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    /** CONNECT, PUBLISH and DISCONNECT without Paho, which will not send such a topic. */
    private static void publishRaw(Mosquitto broker, String topic) throws IOException {
        byte[] name = topic.getBytes(UTF_8);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), broker.port())) {
            socket.getOutputStream().write(new byte[] {0x10, 12, 0, 4, 'M', 'Q', 'T', 'T', 4, 2, 0, 60, 0, 0});
            socket.getOutputStream().write(new byte[] {0x30, (byte) (name.length + 3), 0, (byte) name.length});
            socket.getOutputStream().write(name);
            socket.getOutputStream().write(new byte[] {'x', (byte) 0xe0, 0});
            readToEnd(socket);
        }
    }
}
