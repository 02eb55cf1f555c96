package org.sinkd.web;

import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.sinkd.core.Report;
import org.sinkd.io.HealthJson;

/**
 * Pushes the map to browsers as server-sent events. Each has a thread that sends the newest of whatever has changed.
 * Nothing is queued, so a slow browser skips ahead, and with no browser there is no work.
 */
final class Streams {
    static final int MOST = 16;

    private static final int TICK_MILLIS = 200;
    private static final int TICKS_PER_SECOND = 1000 / TICK_MILLIS;
    private static final byte[] HEARTBEAT = ":\n\n".getBytes(UTF_8);

    private final WebHost host;
    private final List<Topic> shared;
    private final List<Readings> watched = new CopyOnWriteArrayList<>();
    private final Semaphore places = new Semaphore(MOST);

    Streams(WebHost host, LiveState live, Supplier<String> survey) {
        this.host = host;
        shared = List.of(
                new Topic(
                        "site",
                        host::model,
                        () -> MapJson.site(host.model(), host.simulation().isPresent())),
                new Topic("health", every(TICKS_PER_SECOND), () -> HealthJson.of(host.health())),
                new Topic(
                        "tags",
                        live::version,
                        () -> MapJson.tags(host.model().site(), live.fixes(), host.simulation())),
                new Topic("events", every(TICKS_PER_SECOND), () -> MapJson.events(live.events())),
                new Topic("survey", every(1), survey));
    }

    void report(Report report) {
        if (!watched.isEmpty()) {
            watched.forEach(readings -> readings.offer(report));
        }
    }

    /** Serves one browser until it leaves or stalls. With {@code ?tag=ID} it also gets that tag's readings. */
    void serve(Exchange request) throws IOException {
        Optional<Readings> selected = request.parameter("tag").map(Readings::new);
        List<Topic> topics = new ArrayList<>(shared);
        selected.ifPresent(readings -> topics.add(
                new Topic("readings", every(TICKS_PER_SECOND), () -> readings.json(host.model(), host.now()))));
        if (!places.tryAcquire()) {
            throw new Refused(HTTP_UNAVAILABLE, MOST + " maps are open already, which is the limit; close one");
        }
        selected.ifPresent(watched::add);
        try {
            // Asks a reverse proxy to pass each message on at once.
            request.set("X-Accel-Buffering", "no");
            OutputStream out = request.stream("text/event-stream");
            if (request.wantsBody()) {
                push(topics, out);
            }
        } catch (InterruptedException closing) {
            throw new InterruptedIOException();
        } finally {
            selected.ifPresent(watched::remove);
            places.release();
        }
    }

    private static void push(List<Topic> topics, OutputStream out) throws IOException, InterruptedException {
        byte[][] sent = new byte[topics.size()][];
        while (true) {
            for (int i = 0; i < sent.length; i++) {
                byte[] newest = topics.get(i).message();
                if (newest != sent[i]) {
                    Exchange.write(out, newest);
                    sent[i] = newest;
                }
            }
            // Only a write shows that a browser has gone.
            out.write(HEARTBEAT);
            out.flush();
            Workers.renewDeadline();
            Thread.sleep(TICK_MILLIS);
        }
    }

    private static Supplier<Long> every(int ticks) {
        return () -> System.nanoTime() / (1_000_000L * TICK_MILLIS * ticks);
    }
}
