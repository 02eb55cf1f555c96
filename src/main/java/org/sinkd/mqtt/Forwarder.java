package org.sinkd.mqtt;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Kind;
import org.sinkd.io.JsonText;
import org.sinkd.mqtt.input.OwnReports;
import org.sinkd.mqtt.link.Lane;
import org.sinkd.mqtt.link.Message;
import org.sinkd.mqtt.link.Traffic;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.site.Anchors;
import org.sinkd.site.Share;

/**
 * Sends local radios' reports to the instances that track their tags, in a batch per bucket. A report carries its age
 * and no date, so the sinks' clocks need not agree. All instances hear which anchors are alive.
 */
final class Forwarder implements Lane {
    /** How often the link must look in. */
    static final Duration PACE = Duration.ofMillis(25);

    /** Seconds for which a report waits for others to share its message. */
    private static final double LINGER = 0.025;

    /** Seconds after which a report is of no use to a tracker. */
    private static final double STALE = 10;

    private static final double HEARTBEAT_INTERVAL = 1;
    private static final int MOST_PER_MESSAGE = 100;
    private static final int MOST_PER_BUCKET = 1000;

    private final String prefix;
    private final String sender;
    private final DoubleSupplier clock;
    private final DoubleSupplier transit;
    private final Traffic traffic;
    private final List<Deque<Waiting>> buckets = Stream.<Deque<Waiting>>generate(ArrayDeque::new)
            .limit(Share.BUCKETS)
            .toList();

    /** The anchors heard since the last heartbeats were sent. */
    private final Map<String, OptionalDouble> alive = new LinkedHashMap<>();

    private final Map<String, OptionalDouble> batteries = new HashMap<>();
    private double lastHeartbeats = Double.NEGATIVE_INFINITY;
    private int turn;

    private record Waiting(Heard report, double since) {}

    /** The clock is in seconds and never steps. The transit is the seconds that a message takes to the broker. */
    Forwarder(String prefix, String sender, DoubleSupplier clock, DoubleSupplier transit, Traffic traffic) {
        this.prefix = prefix;
        this.sender = sender;
        this.clock = clock;
        this.transit = transit;
        this.traffic = traffic;
    }

    synchronized void add(Heard report) {
        Deque<Waiting> bucket = buckets.get(Share.bucket(report.tag()));
        if (bucket.size() == MOST_PER_BUCKET) {
            shed(bucket);
        }
        bucket.add(new Waiting(report, clock.getAsDouble()));
    }

    synchronized void heard(String anchor) {
        if (alive.size() < Anchors.MOST) {
            alive.put(anchor, batteries.getOrDefault(anchor, OptionalDouble.empty()));
        }
    }

    synchronized void heartbeat(Heartbeat heartbeat) {
        if (batteries.size() >= Anchors.MOST && !batteries.containsKey(heartbeat.anchor())) {
            batteries.clear();
        }
        batteries.put(heartbeat.anchor(), heartbeat.battery());
        heard(heartbeat.anchor());
    }

    @Override
    public int qos() {
        return 0;
    }

    @Override
    public synchronized @Nullable Message poll() {
        double now = clock.getAsDouble();
        if (!alive.isEmpty() && now - lastHeartbeats >= HEARTBEAT_INTERVAL) {
            return heartbeats(now);
        }
        for (int tried = 0; tried < Share.BUCKETS; tried++) {
            turn = (turn + 1) % Share.BUCKETS;
            Deque<Waiting> bucket = buckets.get(turn);
            while (!bucket.isEmpty() && now - bucket.element().since() > STALE) {
                shed(bucket);
            }
            if (bucket.size() >= MOST_PER_MESSAGE
                    || (!bucket.isEmpty() && now - bucket.element().since() >= LINGER)) {
                return batch(bucket, now);
            }
        }
        return null;
    }

    /** Anchors that were heard during an outage may be dead by now. */
    @Override
    public synchronized void restart() {
        alive.clear();
    }

    private void shed(Deque<Waiting> bucket) {
        bucket.remove();
        traffic.dropped().increment();
    }

    private Message heartbeats(double now) {
        Message message = message(
                OwnReports.ANY_BUCKET,
                now,
                json -> json.objects("heartbeats", alive.entrySet(), (beat, anchor) -> {
                    beat.text("anchor", anchor.getKey());
                    anchor.getValue().ifPresent(battery -> beat.number("battery", battery, 0));
                }));
        alive.clear();
        lastHeartbeats = now;
        return message;
    }

    private Message batch(Deque<Waiting> bucket, double now) {
        List<Waiting> taken = new ArrayList<>();
        while (!bucket.isEmpty() && taken.size() < MOST_PER_MESSAGE) {
            taken.add(bucket.remove());
        }
        traffic.forwarded().add(taken.size());
        double atBroker = now + transit.getAsDouble();
        return message(
                String.valueOf(turn),
                now,
                json -> json.objects("reports", taken, (fields, waiting) -> write(fields, waiting, atBroker)));
    }

    private Message message(String bucket, double now, Consumer<JsonText> content) {
        return Message.of(
                prefix + bucket + "/" + sender, JsonText.of(json -> content.accept(json.number("clock", now, 3))));
    }

    private static void write(JsonText json, Waiting waiting, double atBroker) {
        Heard report = waiting.report();
        json.text("anchor", report.anchor()).text("tag", report.tag());
        for (Kind kind : Kind.ALL) {
            if (report.has(kind)) {
                json.number(kind.label(), report.value(kind));
            }
        }
        json.number("age", Math.max(0, report.age()) + atBroker - waiting.since(), 3);
        if (report.sequence() != Heard.NO_SEQUENCE) {
            json.count("sequence", report.sequence());
        }
    }
}
