package org.sinkd.mqtt.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.sinkd.site.BrokerSettings;

/** One connection, from the first byte to the last. Each has its own Paho client, so that no state carries over. */
final class Connection implements AutoCloseable {
    /** The most messages in flight at each QoS. Paho itself would queue QoS 0 until the heap is full. */
    private static final int WINDOW = 128;

    /** Paho wants an address, though the socket that it gets is connected already. */
    private static final String NO_ADDRESS = "tcp://localhost";

    private static final Duration SHORTEST_PATIENCE = Duration.ofSeconds(5);

    /** Paho would repeat our messages in its own words. It is held here, since a logger that is collected forgets. */
    private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

    static {
        PAHO_LOG.setLevel(Level.OFF);
    }

    private final Link.Identity identity;
    private final Link.Listener listener;
    private final Bell bell;
    private final Duration patience;
    private final BrokerSocket socket;
    private final MqttAsyncClient client;
    private final List<Semaphore> windows = List.of(new Semaphore(WINDOW), new Semaphore(WINDOW));
    private volatile @Nullable Throwable failure;

    Connection(Link.Identity identity, Link.Listener listener, Bell bell, ScheduledExecutorService pings)
            throws MqttException {
        this.identity = identity;
        this.listener = listener;
        this.bell = bell;
        this.patience = Duration.ofSeconds(
                Math.max(SHORTEST_PATIENCE.toSeconds(), identity.broker().keepAlive()));
        this.socket = new BrokerSocket(listener::rejected);
        // The default persistence makes folders, and the default ping timer stops when the wall clock steps back.
        this.client = new MqttAsyncClient(
                NO_ADDRESS, identity.clientId(), new MemoryPersistence(), new ScheduledExecutorPingSender(pings));
    }

    void open() throws IOException, MqttException {
        BrokerSettings broker = identity.broker();
        Credentials credentials = new Credentials(broker);
        socket.open(broker.host(), broker.port(), credentials.tls, patience);
        MqttConnectOptions options = new MqttConnectOptions();
        options.setSocketFactory(socket.lender());
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setKeepAliveInterval(broker.keepAlive());
        // Paho frees a place only after it has told us of the delivery.
        options.setMaxInflight(2 * WINDOW * windows.size());
        options.setWill(identity.will().topic(), identity.will().payload().getBytes(UTF_8), 1, true);
        broker.username().ifPresent(options::setUserName);
        credentials.password.ifPresent(password -> options.setPassword(password.toCharArray()));
        client.setCallback(new Callback());
        client.connect(options).waitForCompletion(patience.toMillis());
    }

    /** Subscribes at QoS 0, and returns the filters that the broker refused. */
    List<String> subscribe(List<String> filters) throws MqttException {
        IMqttToken token = client.subscribe(filters.toArray(String[]::new), new int[filters.size()]);
        token.waitForCompletion(patience.toMillis());
        int[] granted = token.getGrantedQos();
        List<String> refused = new ArrayList<>();
        for (int i = 0; i < Math.min(granted.length, filters.size()); i++) {
            if (granted[i] == MqttException.REASON_CODE_SUBSCRIBE_FAILED) {
                refused.add(filters.get(i));
            }
        }
        return refused;
    }

    /** Throws why the connection ended, if it has. */
    void check() throws MqttException {
        Throwable cause = failure;
        if (cause != null) {
            throw new MqttException(MqttException.REASON_CODE_CONNECTION_LOST, cause);
        }
    }

    boolean hasRoom(int qos) {
        return windows.get(qos).availablePermits() > 0;
    }

    boolean isIdle() {
        return windows.stream().allMatch(window -> window.availablePermits() == WINDOW);
    }

    /** There must be room. */
    void publish(Message message, int qos, Runnable delivered) throws MqttException {
        Semaphore window = windows.get(qos);
        window.acquireUninterruptibly();
        IMqttActionListener outcome = new IMqttActionListener() {
            @Override
            public void onSuccess(IMqttToken token) {
                delivered.run();
                window.release();
                bell.ring();
            }

            @Override
            public void onFailure(IMqttToken token, Throwable cause) {
                fail(cause);
            }
        };
        client.publish(message.topic(), message.payload().getBytes(UTF_8), qos, message.retained(), null, outcome);
    }

    /** Says what the will would have said, and then withdraws the will. */
    void signOff(Duration longest) throws MqttException {
        Message will = identity.will();
        client.publish(will.topic(), will.payload().getBytes(UTF_8), 1, true).waitForCompletion(longest.toMillis());
        client.disconnect(0).waitForCompletion(longest.toMillis());
    }

    /** Ends whatever waits on the broker. Any thread may call it. */
    void abort() {
        socket.cut();
    }

    @Override
    public void close() {
        socket.close();
        try {
            client.disconnectForcibly(0, 100, false);
            client.close(true);
        } catch (MqttException stillStopping) {
            // Its socket is closed, so its threads end by themselves.
        }
    }

    private void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        bell.ring();
    }

    private final class Callback implements MqttCallback {
        @Override
        public void connectionLost(Throwable cause) {
            fail(cause);
        }

        @Override
        public void messageArrived(String topic, MqttMessage message) {
            try {
                listener.received(topic, new String(message.getPayload(), UTF_8), message.isRetained());
            } catch (RuntimeException bug) {
                // Paho would hang up. The exception's text may quote a secret.
                listener.rejected("a message that caused " + bug.getClass().getName());
            }
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }
}
