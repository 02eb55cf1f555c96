package org.sinkd.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Event;
import org.sinkd.core.Report;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.testing.Await;
import org.sinkd.testing.Mosquitto;
import org.sinkd.testing.Subscriber;

class SchemaTest {
    @TempDir
    Path folder;

    @Test
    void everyPayloadFitsTheSchema() throws Exception {
        try (Mosquitto broker = Mosquitto.start(folder)) {
            Subscriber heard = broker.subscribe("sinkd/#");
            String options = "requests = true\ndistances = true\nhome_assistant = true";
            try (Bench tracker = Bench.connected(folder, broker, options, Bench.CART, Bench.DOCK, Bench.BERLIN);
                    Bench sink = Bench.connected(folder.resolve("b"), broker, "forward = true", "instance = 'b'")) {
                tracker.bridge.health(Bench.health(1, "no radio"));
                tracker.bridge.accepted(Report.ofRssi(0, "a1", "cart", -70));
                tracker.bridge.position(Bench.fix(0, "cart", 3, 2).inZone("dock"));
                for (Event.Type type : Event.Type.values()) {
                    tracker.event(type, type.concernsAnchor() ? "a1" : "7", "dock");
                }
                sink.bridge.forwards(new Heard("a1", "7", -60, 10, -5, 3.5, 0.1, Heard.NO_CLOCK, 12));
                sink.bridge.heartbeat(new Heartbeat("a1", OptionalDouble.of(80), OptionalDouble.empty()));
                broker.publish("sinkd/bridge/request/nonsense", "{\"transaction\":1}", false);
                Set<String> all = Set.of(
                        "state",
                        "health",
                        "position",
                        "zone",
                        "distances",
                        "home_assistant",
                        "event",
                        "response",
                        "reports");
                Await.until(
                        "every kind has come",
                        () -> sink.bridge.counts().forwarded() == 1
                                && ours(heard).stream()
                                        .map(message -> Schemas.definitionOf(message.topic()))
                                        .collect(Collectors.toSet())
                                        .equals(all));
            }
            heard.awaitState(Bench.STATE, "offline");
            for (Subscriber.Heard message : ours(heard)) {
                assertEquals(
                        List.of(),
                        Schemas.mistakes(Schemas.definitionOf(message.topic()), message.payload()),
                        message.toString());
            }
        }
    }

    @Test
    void theSchemaRefusesWhatIsWrong() throws Exception {
        String event = "{\"id\":\"1\",\"time\":\"2027-01-15T08:00:00.000Z\",\"type\":\"zone_left\",\"tag\":\"7\"";
        assertEquals(List.of(), Schemas.mistakes("event", event + ",\"zone\":\"dock\"}"));
        assertFalse(Schemas.mistakes("event", event + "}").isEmpty());
        assertFalse(Schemas.mistakes("zone", "{\"zone\":null,\"room\":1}").isEmpty());
        assertFalse(Schemas.mistakes("report", "{\"tag\":\"7\"}").isEmpty());
    }

    private static List<Subscriber.Heard> ours(Subscriber heard) {
        return heard.all().stream()
                .filter(message ->
                        !message.payload().isEmpty() && !message.topic().contains("/request/"))
                .toList();
    }
}
