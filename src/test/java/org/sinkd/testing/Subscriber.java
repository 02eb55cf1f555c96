package org.sinkd.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** A consumer of {@link Mosquitto} that keeps all that it hears. It shares no code with the product's client. */
public final class Subscriber {
    private final MqttClient client;
    private final String marker = "marker/" + UUID.randomUUID();
    private final Semaphore markers = new Semaphore(0);
    private final List<Heard> heard = new ArrayList<>();

    /** One message; {@code retained} if it was published before the subscription. */
    public record Heard(String topic, String payload, int qos, boolean retained) {
        public JsonObject json() {
            return JsonParser.parseString(payload).getAsJsonObject();
        }
    }

    Subscriber(int port, String filter) throws Exception {
        client = new MqttClient("tcp://127.0.0.1:" + port, marker, new MemoryPersistence());
        client.setTimeToWait(90_000);
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMaxInflight(1000);
        client.connect(options);
        client.subscribe(marker, 1, (topic, message) -> markers.release());
        client.subscribe(filter, 1, this::hear);
        catchUp();
    }

    /** Waits for all that the broker has already taken from others. */
    public void catchUp() throws Exception {
        publish(marker, "", false);
        Await.until("the subscriber has caught up", markers::tryAcquire);
    }

    public synchronized List<Heard> all() {
        return List.copyOf(heard);
    }

    /** The payloads on a topic, oldest first, without the empty ones that clear it. */
    public List<JsonObject> all(String topic) {
        return all().stream()
                .filter(message ->
                        message.topic().equals(topic) && !message.payload().isEmpty())
                .map(Heard::json)
                .toList();
    }

    /** The last payload on a topic, unless there was none or the topic was cleared. */
    public Optional<JsonObject> latest(String topic) {
        return all().stream()
                .filter(message -> message.topic().equals(topic))
                .reduce((earlier, later) -> later)
                .filter(message -> !message.payload().isEmpty())
                .map(Heard::json);
    }

    /** Waits until the last payload on a topic passes a test. */
    public JsonObject await(String topic, Predicate<JsonObject> wanted) throws Exception {
        List<JsonObject> found = new ArrayList<>();
        Await.until(
                "the right message is on " + topic,
                () -> latest(topic).filter(wanted).map(found::add).isPresent());
        return found.get(0);
    }

    public JsonObject await(String topic) throws Exception {
        return await(topic, payload -> true);
    }

    /** Waits until a state or availability topic says "online" or "offline". */
    public void awaitState(String topic, String state) throws Exception {
        await(topic, payload -> payload.get("state").getAsString().equals(state));
    }

    void publish(String topic, String payload, boolean retained) throws MqttException {
        client.publish(topic, payload.getBytes(UTF_8), 1, retained);
    }

    /** Call once the broker has gone. */
    void close() {
        try {
            Await.until("the subscriber sees the broker go", () -> !client.isConnected());
            client.close(true);
        } catch (Exception failure) {
            throw new AssertionError(failure);
        }
    }

    private synchronized void hear(String topic, MqttMessage message) {
        if (!topic.startsWith("marker/")) {
            heard.add(
                    new Heard(topic, new String(message.getPayload(), UTF_8), message.getQos(), message.isRetained()));
        }
    }
}
