package org.sinkd.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.testing.Await;
import org.sinkd.testing.Mosquitto;

/** The inputs through a broker; the formats themselves have {@code FormatsTest}. */
class InputsTest {
    private static final String ALL = "inputs = ['sinkd', 'espresense', 'silabs']";

    @TempDir
    Path folder;

    @Test
    void hearsEachInputButNothingStale() throws Exception {
        try (Mosquitto broker = Mosquitto.start(folder)) {
            publishAll(broker, "stale", true);
            broker.publish("espresense/rooms/a2/status", "online", true);
            try (Bench bench = Bench.connected(folder, broker, ALL)) {
                broker.publish("espresense/rooms/a1/status", "online", true);
                broker.publish("espresense/devices/deeper/a1/battery", "{\"rssi\":-1}", false);
                publishAll(broker, "fresh", false);
                Await.until("all have come", () -> bench.bridge.counts().received() >= 3 && bench.reports.size() >= 3);
                assertEquals(
                        List.of("fresh", "fresh", "fresh"),
                        bench.reports.stream().map(Heard::tag).toList());
                assertEquals(
                        List.of("a1"),
                        bench.heartbeats.stream().map(Heartbeat::anchor).toList());
            }
        }
    }

    @Test
    void badMessagesAreCountedWithoutFloodingTheLogOrShowingAnIrk() throws Exception {
        String irk = "00112233445566778899aabbccddeeff";
        try (Stderr log = new Stderr();
                Mosquitto broker = Mosquitto.start(folder);
                Bench bench = Bench.connected(folder, broker, ALL)) {
            String topic = "espresense/devices/irk:" + irk + "/a1";
            broker.publish(topic, "{\"rssi\":\"" + irk + "\"}", false);
            for (int i = 0; i < 8; i++) {
                broker.publish(topic, "{\"irk\":\"" + irk + "\",", false);
            }
            broker.publish(topic, "{\"irk\":\"" + irk + "\",\"rssi\":-70}", false);
            Await.until("the good one has come", () -> !bench.reports.isEmpty());
            assertEquals(9, bench.bridge.counts().rejected());
            assertEquals(3, log.linesWith("ignoring"));
            assertFalse((log + " " + bench.reports).contains(irk.substring(0, 12)));
        }
    }

    @Test
    void aListenerThatThrowsDoesNotCostTheConnection() throws Exception {
        try (Mosquitto broker = Mosquitto.start(folder);
                Bench bench = Bench.connected(folder, broker, ALL)) {
            bench.onReport = () -> {
                throw new IllegalStateException();
            };
            publishAll(broker, "7", false);
            Await.until("all three have failed", () -> bench.bridge.counts().rejected() == 3);
            assertTrue(bench.bridge.counts().connected());
        }
    }

    private static void publishAll(Mosquitto broker, String tag, boolean retained) throws Exception {
        broker.publish("sinkd/reports/any/a1", "{\"tag\":\"" + tag + "\",\"range\":2}", retained);
        broker.publish("espresense/devices/" + tag + "/a1", "{\"rssi\":-70}", retained);
        broker.publish("silabs/aoa/angle/a1/" + tag, "{\"azimuth\":20}", retained);
    }
}
