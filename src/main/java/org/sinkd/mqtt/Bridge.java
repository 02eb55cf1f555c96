package org.sinkd.mqtt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Health;
import org.sinkd.core.Report;
import org.sinkd.io.HealthJson;
import org.sinkd.io.InputException;
import org.sinkd.io.QuietLog;
import org.sinkd.io.Text;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.mqtt.input.Fields;
import org.sinkd.mqtt.input.Inputs;
import org.sinkd.mqtt.link.Link;
import org.sinkd.mqtt.link.Traffic;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.site.MqttSettings;
import org.sinkd.site.PositionJson;
import org.sinkd.site.Site;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The daemon's side of MQTT. Any thread may call it, and only {@link #reconfigure} and {@link #close} ever wait for
 * the broker. The times of fixes and events must be on the wall clock.
 */
public final class Bridge implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Bridge.class);
    private static final int MOST_REQUESTS_WAITING = 16;
    private static final int LONGEST_REQUEST = 2000;

    private final Listener listener;
    private final Traffic traffic = new Traffic();
    private final EventJson events = new EventJson();
    private final Spool spool = new Spool();
    private final Optional<SpoolKeeper> keeper;
    private final QuietLog rejections = new QuietLog(LOG::warn);
    private final Requests requests =
            new Requests(Map.of("health_check", this::healthCheck, "position", this::locate, "reload", this::reload));

    /** Its thread exists only while requests come. */
    private final ExecutorService answering = new ThreadPoolExecutor(
            0,
            1,
            10,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_REQUESTS_WAITING),
            task -> Link.daemon(task, "mqtt requests"),
            (task, pool) -> reject("a request, since too many wait"));

    /** Whoever speaks for them. Its lock keeps an event from falling between two sessions. */
    private final Set<String> onlineAnchors = new HashSet<>();

    private volatile Site site;
    private volatile Session session;
    private volatile @Nullable Health health;
    private boolean closed;

    /** What arrives through the broker. */
    public interface Listener {
        /** A report of one of this instance's tags, and the way that it came. It must not block. */
        void heard(String path, Heard report);

        /** It must not block. */
        void heartbeat(Heartbeat heartbeat);

        /** Someone asks for a reload. It may block, and it throws an {@link InputException} to refuse. */
        void reload();
    }

    private Bridge(MeasurementModel model, Listener listener) {
        this.listener = listener;
        this.site = model.site();
        this.keeper = site.storage().map(storage -> new SpoolKeeper(spool, storage.directory(), this::isConnected));
        this.session = newSession(model);
    }

    /** Starts whether or not the broker is there. The site must have an {@code [mqtt]} section. */
    public static Bridge start(MeasurementModel model, Listener listener) {
        Bridge bridge = new Bridge(model, listener);
        bridge.keeper.ifPresent(SpoolKeeper::start);
        bridge.session.link().start();
        return bridge;
    }

    /** Why the site's password or PEM files cannot be used, if so. */
    public static Optional<String> check(Site site) {
        return site.mqtt().flatMap(settings -> Link.check(settings.broker()));
    }

    public void position(Fix fix) {
        session.position(fix);
    }

    public void event(Event event) {
        synchronized (onlineAnchors) {
            if (event.type() == Event.Type.ANCHOR_FOUND) {
                onlineAnchors.add(event.subject());
            } else if (event.type() == Event.Type.ANCHOR_LOST) {
                onlineAnchors.remove(event.subject());
            }
            publish(event);
        }
    }

    private void publish(Event event) {
        Session current = session;
        Event.Type type = event.type();
        boolean ofAnchorsLife = type == Event.Type.ANCHOR_FOUND || type == Event.Type.ANCHOR_LOST;
        // Every instance knows whether an anchor is alive, and one speaks for it.
        if (!ofAnchorsLife || current.settings().share().holds(event.subject())) {
            boolean expendable = (type == Event.Type.TAG_FOUND || type == Event.Type.TAG_LOST)
                    && !site.tags().knows(event.subject());
            spool.add(new SpoolFile.Entry(events.of(event, site.tags()), expendable));
            current.follow(event);
        }
    }

    /** A report that the engine took, with the engine's time. */
    public void accepted(Report report) {
        session.accepted(report);
    }

    /** To be called about once a second. */
    public void health(Health latest) {
        health = latest;
        session.health(latest);
    }

    /** Takes a local radio's report if its tag is another instance's, and returns whether it did. */
    public boolean forwards(Heard report) {
        return session.forwards(report);
    }

    /** A local radio's heartbeat, which other instances may need. */
    public void heartbeat(Heartbeat heartbeat) {
        session.heartbeat(heartbeat);
    }

    /** Follows a changed site or calibration. If {@code [mqtt]} has changed, it signs off and connects anew. */
    public synchronized void reconfigure(MeasurementModel model) {
        if (closed) {
            return;
        }
        Session former = session;
        MqttSettings settings = model.site().mqtt().orElseThrow();
        site = model.site();
        synchronized (onlineAnchors) {
            onlineAnchors.removeIf(id -> site.anchors().numberOf(id) < 0);
        }
        if (settings.equals(former.settings())) {
            former.reconfigure(model);
        } else {
            Session next = newSession(model);
            synchronized (onlineAnchors) {
                onlineAnchors.forEach(next::showOnline);
                session = next;
            }
            former.close(!Discovery.staysInPlace(former.settings(), settings));
            session.link().start();
        }
    }

    public Health.Broker counts() {
        return new Health.Broker(
                isConnected(),
                traffic.published().sum(),
                traffic.dropped().sum(),
                spool.size(),
                spool.dropped(),
                traffic.received().sum(),
                traffic.rejected().sum(),
                traffic.forwarded().sum());
    }

    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        session.link().problem().ifPresent(problems::add);
        keeper.flatMap(SpoolKeeper::problem).ifPresent(problems::add);
        return problems;
    }

    public List<String> warnings() {
        return session.link().warning().stream().toList();
    }

    /** Sends what waits, sets everything offline and saves the spool, within four seconds. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            session.close(false);
            answering.shutdown();
            keeper.ifPresent(SpoolKeeper::close);
        }
    }

    private boolean isConnected() {
        return session.link().problem().isEmpty();
    }

    private Session newSession(MeasurementModel model) {
        Inputs.Receiver receiver = new Inputs.Receiver(this::heard, listener::heartbeat, this::reject);
        return new Session(model, spool, traffic, receiver, this::requested);
    }

    private void heard(String path, Heard report) {
        traffic.received().increment();
        listener.heard(path, report);
    }

    private void reject(String what) {
        traffic.rejected().increment();
        rejections.report(() -> "mqtt: ignoring " + what);
    }

    private void requested(String name, String payload) {
        if (name.length() + payload.length() > LONGEST_REQUEST) {
            reject("a request of more than " + LONGEST_REQUEST + " characters");
            return;
        }
        answering.execute(() -> {
            // A reload may replace the session, so it is looked up afterwards.
            String response = requests.answer(name, payload);
            session.respond(name, response);
        });
    }

    private String healthCheck(Fields unused) {
        Health latest = health;
        if (latest == null) {
            throw new InputException("sinkd is still starting; ask again in a second");
        }
        return HealthJson.of(latest);
    }

    private String locate(Fields request) {
        String tag = request.text("tag").orElseThrow(() -> new InputException("name a tag, as in {\"tag\":\"0007\"}"));
        return session.latest(tag)
                .map(fix -> PositionJson.of(site, fix))
                .orElseThrow(() -> new InputException("tag " + Text.quoted(tag) + " is not being tracked here"));
    }

    private String reload(Fields unused) {
        listener.reload();
        return "{}";
    }
}
