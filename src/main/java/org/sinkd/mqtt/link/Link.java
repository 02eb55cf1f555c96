package org.sinkd.mqtt.link;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.sinkd.io.InputException;
import org.sinkd.site.BrokerSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The publisher's thread: connects for ever, and sends from each lane in turn as fast as the broker takes it. */
public final class Link implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Link.class);

    private static final Duration FIRST_RETRY = Duration.ofMillis(250);
    private static final Duration SLOWEST_RETRY = Duration.ofSeconds(4);

    /** A pause after waking, so that a burst costs a few switches between threads and not several per message. */
    private static final Duration GATHERING = Duration.ofMillis(2);

    private static final Duration DRAINING = Duration.ofMillis(1500);
    private static final Duration SIGNING_OFF = Duration.ofMillis(500);
    private static final Duration CLOSING = Duration.ofSeconds(3);

    private final Identity identity;
    private final Listener listener;
    private final Bell bell;
    private final Traffic traffic;
    private final Thread thread = daemon(this::run, "mqtt");
    private final ScheduledThreadPoolExecutor pings =
            new ScheduledThreadPoolExecutor(1, task -> daemon(task, "mqtt ping"));
    private final CountDownLatch closing = new CountDownLatch(1);
    private final RecentMinimum roundTrips = new RecentMinimum();
    private final OutageLog outages = new OutageLog();

    private volatile @Nullable Connection connection;
    private volatile boolean connected;
    private volatile String problem = "not connected yet";
    private volatile List<String> refused = List.of();
    private volatile double transit;

    /** Who connects to which broker. The will is retained. */
    public record Identity(BrokerSettings broker, String clientId, Message will) {}

    /** Whom the link works for. No method may block. */
    public interface Listener {
        List<String> filters();

        List<Lane> lanes();

        /** Does what has fallen due, on the link's thread, and says how long the link may sleep. */
        Duration tick();

        /** {@code retained} tells that the broker had stored the message before we subscribed. */
        void received(String topic, String payload, boolean retained);

        void rejected(String what);
    }

    /** The bell is to be rung whenever a lane gains a message. */
    public Link(Identity identity, Listener listener, Bell bell, Traffic traffic) {
        this.identity = identity;
        this.listener = listener;
        this.bell = bell;
        this.traffic = traffic;
        pings.setRemoveOnCancelPolicy(true);
    }

    /** Why the password or the PEM files cannot be used, if so. */
    public static Optional<String> check(BrokerSettings broker) {
        try {
            var unused = new Credentials(broker);
            return Optional.empty();
        } catch (InputException unusable) {
            return Optional.ofNullable(unusable.getMessage());
        }
    }

    public static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Seconds on a clock that never steps. */
    public static double now() {
        return System.nanoTime() / 1e9;
    }

    public void start() {
        thread.start();
    }

    /** Absent while connected. */
    public Optional<String> problem() {
        return connected ? Optional.empty() : Optional.of(named(problem));
    }

    public Optional<String> warning() {
        List<String> filters = refused;
        return filters.isEmpty()
                ? Optional.empty()
                : Optional.of(named("it does not let us read " + String.join(", ", filters) + "; grant that"));
    }

    /** The seconds that a message takes to or from the broker when nothing is queued: half a round trip. */
    public double transit() {
        return transit;
    }

    /** Sends what waits and signs off, as far as the broker allows within three seconds. */
    @Override
    public void close() {
        closing.countDown();
        bell.ring();
        if (!connected) {
            abort();
        }
        try {
            thread.join(CLOSING.toMillis());
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
        abort();
    }

    private void abort() {
        Connection open = connection;
        if (open != null) {
            open.abort();
        }
    }

    private boolean isClosing() {
        return closing.getCount() == 0;
    }

    private void run() {
        try {
            long pause = FIRST_RETRY.toMillis();
            do {
                pause = attempt() ? FIRST_RETRY.toMillis() : Math.min(2 * pause, SLOWEST_RETRY.toMillis());
                listener.tick();
            } while (!closing.await(pause, TimeUnit.MILLISECONDS));
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        } finally {
            pings.shutdownNow();
        }
    }

    /** Returns whether the connection settled. */
    private boolean attempt() throws InterruptedException {
        try (Connection opened = new Connection(identity, listener, bell, pings)) {
            connection = opened;
            if (!isClosing()) {
                opened.open();
                serve(opened);
            }
            return false;
        } catch (IOException | MqttException | RuntimeException failure) {
            boolean settled = outages.hasSettled(now());
            problem = Diagnosis.of(failure, identity.broker().tls().isPresent(), connected);
            if (!isClosing() && outages.failed(problem, now())) {
                LOG.warn(named(problem));
            }
            return settled;
        } finally {
            connected = false;
        }
    }

    private void serve(Connection opened) throws MqttException, InterruptedException {
        refused = opened.subscribe(listener.filters());
        listener.lanes().forEach(Lane::restart);
        connected = true;
        if (outages.connected(now())) {
            LOG.info(named("connected"));
            warning().ifPresent(LOG::warn);
        }
        while (!isClosing()) {
            Duration rest = listener.tick();
            if (!sendRound(opened)) {
                bell.await(rest);
                Thread.sleep(GATHERING.toMillis());
            }
        }
        long deadline = System.nanoTime() + DRAINING.toNanos();
        while (System.nanoTime() - deadline < 0) {
            boolean idle = opened.isIdle();
            if (!sendRound(opened)) {
                if (idle) {
                    break;
                }
                bell.await(GATHERING);
            }
        }
        opened.signOff(SIGNING_OFF);
    }

    /** Sends a message from each lane that has one and has room, and returns whether any did. */
    private boolean sendRound(Connection opened) throws MqttException {
        opened.check();
        boolean sent = false;
        for (Lane lane : listener.lanes()) {
            Message message = opened.hasRoom(lane.qos()) ? lane.poll() : null;
            if (message != null) {
                double began = now();
                opened.publish(message, lane.qos(), () -> delivered(message, lane.qos(), began));
                sent = true;
            }
        }
        return sent;
    }

    private void delivered(Message message, int qos, double began) {
        if (qos > 0) {
            double now = now();
            transit = roundTrips.add(now - began, now) / 2;
        }
        traffic.published().increment();
        message.delivered().run();
    }

    private String named(String sentence) {
        return "broker " + identity.broker().url() + ": " + sentence;
    }
}
