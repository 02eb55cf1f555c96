package org.sinkd.mqtt;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Health;
import org.sinkd.core.Ids;
import org.sinkd.core.Report;
import org.sinkd.io.HealthJson;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.mqtt.input.Inputs;
import org.sinkd.mqtt.link.Bell;
import org.sinkd.mqtt.link.Lane;
import org.sinkd.mqtt.link.Link;
import org.sinkd.mqtt.link.Message;
import org.sinkd.mqtt.link.Traffic;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.site.MqttSettings;
import org.sinkd.site.Share;
import org.sinkd.site.Site;

/** All that depends on one {@code [mqtt]} section: the link, its lanes, and where each incoming message goes. */
final class Session implements Link.Listener {
    private static final Duration TICK = Duration.ofSeconds(1);

    /** Seconds. */
    private static final double HEALTH_INTERVAL = 10;

    private final MqttSettings settings;
    private final Inputs.Receiver receiver;
    private final BiConsumer<String, String> requests;
    private final Topics topics;
    private final Bell bell = new Bell();
    private final Retained retained = new Retained(bell);
    private final Presence presence;
    private final Positions positions;
    private final Notices notices;
    private final Forwarder forwarder;
    private final Inputs inputs;
    private final List<Lane> lanes;
    private final Link link;

    /** Whether some tags are other instances' to track. */
    private final boolean shared;

    private volatile Outputs outputs;
    private @Nullable Health publishedHealth;

    /** {@code requests} hears each request's name and payload. */
    Session(
            MeasurementModel model,
            Spool spool,
            Traffic traffic,
            Inputs.Receiver receiver,
            BiConsumer<String, String> requests) {
        Site site = model.site();
        this.settings = site.mqtt().orElseThrow();
        this.receiver = receiver;
        this.requests = requests;
        shared = !settings.share().equals(Share.ALL);
        topics = new Topics(settings);
        link = new Link(identity(settings, topics), this, bell, traffic);
        presence = new Presence(site, topics, retained);
        outputs = new Outputs(model, topics);
        positions = new Positions(outputs::of, bell, traffic);
        notices = new Notices(bell, traffic);
        inputs = new Inputs(site, topics.reportsPrefix(), receiver);
        forwarder = new Forwarder(
                topics.reportsPrefix(), settings.instance().orElse(""), Link::now, link::transit, traffic);
        List<Lane> all = new ArrayList<>(List.of(retained, spool.lane(topics.event()), notices, positions));
        if (shared) {
            all.add(forwarder);
        }
        lanes = List.copyOf(all);
        retained.put(topics.state(), Topics.ONLINE);
        presence.show(site, Link.now());
    }

    /** The client id is the same in every run, so that the broker ends a dead connection when the next one begins. */
    private static Link.Identity identity(MqttSettings settings, Topics topics) {
        String clientId = settings.broker()
                .clientId()
                .orElse("sinkd" + HexFormat.of().toHexDigits(Ids.stableHash(topics.state())));
        return new Link.Identity(settings.broker(), clientId, Message.retained(topics.state(), Topics.OFFLINE));
    }

    MqttSettings settings() {
        return settings;
    }

    Link link() {
        return link;
    }

    /** The model's {@code [mqtt]} section must be this session's. */
    void reconfigure(MeasurementModel model) {
        outputs = new Outputs(model, topics);
        positions.reconfigure(outputs::of);
        presence.show(model.site(), Link.now());
        inputs.reconfigure(model.site());
    }

    void position(Fix fix) {
        String formerZone = presence.seen(fix);
        if (!Objects.equals(formerZone, fix.zone())) {
            outputs.transitions(formerZone, fix).forEach(notices::add);
        }
        positions.offer(fix);
    }

    void accepted(Report report) {
        outputs.accept(report);
    }

    Optional<Fix> latest(String tag) {
        return positions.latest().stream()
                .filter(fix -> Ids.canonical(fix.tag()).equals(Ids.canonical(tag)))
                .findFirst();
    }

    /** Follows an event that has gone into the spool. */
    void follow(Event event) {
        switch (event.type()) {
            case TAG_LOST -> {
                presence.lost(event.subject(), Link.now());
                positions.lost(event.subject());
            }
            case ANCHOR_FOUND -> presence.anchor(event.subject(), true);
            case ANCHOR_LOST -> presence.anchor(event.subject(), false);
            default -> {}
        }
        bell.ring();
    }

    synchronized void health(Health health) {
        Health last = publishedHealth;
        if (health.broker().filter(broker -> !broker.connected()).isPresent()) {
            // Whoever could read it would find it untrue.
            publishedHealth = null;
        } else if (last == null
                || health.uptime() - last.uptime() >= HEALTH_INTERVAL
                || !health.problems().equals(last.problems())) {
            publishedHealth = health;
            retained.put(topics.health(), HealthJson.of(health));
        }
    }

    /** Shows an anchor that was found before this session began, or before it was this instance's to speak for. */
    void showOnline(String anchor) {
        presence.anchor(anchor, true);
    }

    boolean forwards(Heard report) {
        if (!shared) {
            return false;
        }
        forwarder.heard(report.anchor());
        boolean foreign = !settings.share().holds(report.tag());
        if (foreign) {
            forwarder.add(report);
        }
        return foreign;
    }

    void heartbeat(Heartbeat heartbeat) {
        if (shared) {
            forwarder.heartbeat(heartbeat);
        }
    }

    void respond(String request, String payload) {
        notices.add(Message.of(topics.response(request), payload));
    }

    /** Leaves nothing on the broker that says that anything is online. */
    void close(boolean withdrawDiscovery) {
        presence.signOff(Link.now());
        if (withdrawDiscovery) {
            presence.withdrawDiscovery();
        }
        retained.put(topics.health(), null);
        link.close();
    }

    @Override
    public List<String> filters() {
        List<String> filters = new ArrayList<>(List.of(topics.state()));
        if (!settings.share().equals(Share.NONE)) {
            filters.addAll(topics.presenceFilters());
        }
        if (settings.requests()) {
            filters.add(topics.request("+"));
        }
        filters.addAll(Discovery.filters(settings));
        filters.addAll(inputs.filters());
        return filters;
    }

    @Override
    public List<Lane> lanes() {
        return lanes;
    }

    @Override
    public Duration tick() {
        presence.expire(Link.now());
        return shared ? Forwarder.PACE : TICK;
    }

    @Override
    public void received(String topic, String payload, boolean stored) {
        if (inputs.read(topic, payload, stored, Link.now(), link.transit())) {
            return;
        }
        if (stored) {
            presence.correct(topic, payload, Link.now());
        } else if (topic.startsWith(topics.request(""))) {
            requests.accept(topic.substring(topics.request("").length()), payload);
        } else if (topic.equals(Discovery.birthTopic(settings))) {
            if (payload.equals("online")) {
                positions.repeatAfterDiscovery();
                retained.restart();
            }
        } else if (payload.isEmpty() || (topic.equals(topics.state()) && !payload.equals(Topics.ONLINE))) {
            // Someone cleared what is ours, or the will of an earlier connection came late.
            retained.repeat(topic);
        }
    }

    @Override
    public void rejected(String what) {
        receiver.rejections().accept(what);
    }
}
