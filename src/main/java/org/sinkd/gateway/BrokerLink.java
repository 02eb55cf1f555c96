package org.sinkd.gateway;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Health;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.mqtt.Bridge;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;

/** The MQTT bridge, for as long as the site has an {@code [mqtt]} section. */
final class BrokerLink implements Outlet {
    private final Bridge.Listener inputs;
    /** By id, the event of each anchor that is online, for a bridge that a reload starts later. */
    private final Map<String, Event> foundAnchors = new LinkedHashMap<>();

    private volatile Optional<Bridge> bridge = Optional.empty();

    BrokerLink(Inbox inbox, Timeline timeline, Runnable reload) {
        this.inputs = new Bridge.Listener() {
            @Override
            public void heard(String path, Heard report) {
                inbox.offer(Arrival.of(report, timeline.now(), path, Arrival.Status.FRESH));
            }

            @Override
            public void heartbeat(Heartbeat beat) {
                inbox.offer(beat);
            }

            @Override
            public void reload() {
                reload.run();
            }
        };
    }

    @Override
    public void configure(MeasurementModel model) {
        synchronized (foundAnchors) {
            foundAnchors.keySet().removeIf(id -> model.site().anchors().numberOf(id) < 0);
        }
        if (model.site().mqtt().isEmpty()) {
            close();
        } else if (bridge.isEmpty()) {
            Bridge started = Bridge.start(model, inputs);
            synchronized (foundAnchors) {
                foundAnchors.values().forEach(started::event);
                bridge = Optional.of(started);
            }
        } else {
            bridge.ifPresent(open -> open.reconfigure(model));
        }
    }

    /** Sends a local radio's report on if its tag belongs to another instance, and says whether it did. */
    boolean forwards(Heard report) {
        return bridge.filter(open -> open.forwards(report)).isPresent();
    }

    void heartbeat(Heartbeat beat) {
        bridge.ifPresent(open -> open.heartbeat(beat));
    }

    @Override
    public void fix(Fix fix) {
        bridge.ifPresent(open -> open.position(fix));
    }

    @Override
    public void event(Event event) {
        synchronized (foundAnchors) {
            if (event.type() == Event.Type.ANCHOR_FOUND) {
                foundAnchors.put(event.subject(), event);
            } else if (event.type() == Event.Type.ANCHOR_LOST) {
                foundAnchors.remove(event.subject());
            }
            bridge.ifPresent(open -> open.event(event));
        }
    }

    @Override
    public void report(Report report) {
        bridge.ifPresent(open -> open.accepted(report));
    }

    @Override
    public void health(Health health) {
        bridge.ifPresent(open -> open.health(health));
    }

    Optional<Health.Broker> counts() {
        return bridge.map(Bridge::counts);
    }

    List<String> problems() {
        return bridge.map(Bridge::problems).orElse(List.of());
    }

    List<String> warnings() {
        return bridge.map(Bridge::warnings).orElse(List.of());
    }

    @Override
    public void close() {
        Optional<Bridge> former = bridge;
        bridge = Optional.empty();
        former.ifPresent(Bridge::close);
    }
}
