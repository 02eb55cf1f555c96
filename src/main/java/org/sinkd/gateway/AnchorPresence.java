package org.sinkd.gateway;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sinkd.core.Event;
import org.sinkd.core.Health;
import org.sinkd.site.Anchor;
import org.sinkd.site.Anchors;

/** Which anchors are alive. One is lost after the site's timeout, or three of its heartbeats if that is longer. */
final class AnchorPresence {
    private static final int MISSED_HEARTBEATS = 3;

    /** Seconds; a longer gap between two heartbeats was an outage. */
    private static final double SLOWEST_HEARTBEAT = 900;

    private final Consumer<Event> events;
    private Anchors anchors = new Anchors(List.of());
    private List<Signs> signs = List.of();

    /** One anchor's signs of life. NaN stands for never. */
    private static final class Signs {
        boolean online;
        long reports;
        double lastHeard = Double.NaN;
        double lastHeartbeat = Double.NaN;
        double heartbeatInterval;
        OptionalDouble battery = OptionalDouble.empty();
    }

    AnchorPresence(Anchors anchors, Consumer<Event> events) {
        this.events = events;
        reconfigure(anchors);
    }

    /** Keeps what is known of the anchors that stay. */
    void reconfigure(Anchors changed) {
        List<Signs> kept = new ArrayList<>();
        for (Anchor anchor : changed) {
            int former = anchors.numberOf(anchor.id());
            kept.add(former < 0 ? new Signs() : signs.get(former));
        }
        anchors = changed;
        signs = kept;
    }

    void report(String anchor, double now) {
        int number = anchors.numberOf(anchor);
        if (number >= 0) {
            heard(number, now).reports++;
        }
    }

    void heartbeat(String anchor, OptionalDouble battery, double now) {
        int number = anchors.numberOf(anchor);
        if (number < 0) {
            return;
        }
        Signs own = heard(number, now);
        double gap = now - own.lastHeartbeat;
        if (gap > Duplicates.WINDOW && gap <= SLOWEST_HEARTBEAT) {
            own.heartbeatInterval = gap;
        }
        own.lastHeartbeat = now;
        own.battery = battery.isPresent() ? battery : own.battery;
    }

    /** Loses the anchors that have been silent for too long. */
    void expire(double now, double timeout) {
        for (int number = 0; number < signs.size(); number++) {
            Signs own = signs.get(number);
            if (own.online && now - own.lastHeard > Math.max(timeout, MISSED_HEARTBEATS * own.heartbeatInterval)) {
                own.online = false;
                announce(Event.Type.ANCHOR_LOST, number, now);
            }
        }
    }

    List<Health.Anchor> health(double now) {
        List<Health.Anchor> all = new ArrayList<>();
        for (int number = 0; number < signs.size(); number++) {
            Signs own = signs.get(number);
            OptionalDouble silence =
                    Double.isNaN(own.lastHeard) ? OptionalDouble.empty() : OptionalDouble.of(now - own.lastHeard);
            all.add(new Health.Anchor(anchors.get(number).id(), own.online, silence, own.reports, own.battery));
        }
        return List.copyOf(all);
    }

    private Signs heard(int number, double now) {
        Signs own = signs.get(number);
        own.lastHeard = now;
        if (!own.online) {
            own.online = true;
            announce(Event.Type.ANCHOR_FOUND, number, now);
        }
        return own;
    }

    private void announce(Event.Type type, int number, double now) {
        events.accept(new Event(now, type, anchors.get(number).id(), ""));
    }
}
