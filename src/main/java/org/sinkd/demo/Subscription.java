package org.sinkd.demo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** An ordinary consumer of a broker on loopback, which sees the daemon as an integrator would. */
final class Subscription implements AutoCloseable {
    private static final int CLOSING_MILLISECONDS = 200;

    private final MqttClient client;

    /** Gives each message's topic and payload to the listener, on a thread of the client's. */
    Subscription(int port, List<String> filters, BiConsumer<String, String> listener) throws IOException {
        try {
            client = new MqttClient("tcp://" + Loopback.HOST + ":" + port, "consumer", new MemoryPersistence());
            client.setTimeToWait((long) (Pace.PATIENCE * 1000));
            client.connect();
            for (String filter : filters) {
                client.subscribe(
                        filter,
                        0,
                        (topic, message) ->
                                listener.accept(topic, new String(message.getPayload(), StandardCharsets.UTF_8)));
            }
        } catch (MqttException failure) {
            throw new IOException("cannot subscribe to the broker: " + failure.getMessage(), failure);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            client.disconnectForcibly(0, CLOSING_MILLISECONDS, true);
            client.close(true);
        } catch (MqttException failure) {
            throw new IOException("cannot leave the broker: " + failure.getMessage(), failure);
        }
    }
}
