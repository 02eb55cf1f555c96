package org.sinkd.zones;

import static org.sinkd.zones.ZoneMap.OUTSIDE;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.site.Site;

/** Puts each fix in a zone, and tells of each change. Like the engine, it serves one thread and reads no clock. */
public final class ZoneDecider {
    private final Consumer<Event> events;
    private final Map<String, Stay> stays = new HashMap<>();
    private ZoneMap map;

    /** A tag's zone, and the seconds for which it has seemed to be elsewhere. */
    private static final class Stay {
        String zone = OUTSIDE;
        double doubt;
    }

    private double period;

    /** @param events hears of each zone left and entered, in that order, before the fix is returned */
    public ZoneDecider(Site site, Consumer<Event> events) {
        this.events = events;
        this.map = new ZoneMap(site);
        this.period = site.tracking().period();
    }

    /** The fix with its zone. Each tag's fixes must come in order of time. */
    public Fix decide(Fix fix) {
        if (map.isEmpty() && stays.isEmpty()) {
            return fix;
        }
        Stay stay = stays.computeIfAbsent(fix.tag(), tag -> new Stay());
        if (!stay.zone.equals(OUTSIDE) && !map.has(stay.zone)) {
            move(fix.tag(), stay, OUTSIDE, fix.time());
        }
        Map<String, Double> shares = map.probabilities(fix.position(), fix.covariance());
        stay.doubt = shares.getOrDefault(stay.zone, 0.0) < 0.1 ? stay.doubt + period : 0;
        if (stay.doubt >= 2) {
            shares.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .ifPresent(best -> move(fix.tag(), stay, best.getKey(), fix.time()));
        }
        return stay.zone.equals(OUTSIDE) ? fix : fix.inZone(stay.zone);
    }

    /** Hears the engine's events: a tag that is lost leaves its zone, and is forgotten. */
    public void observe(Event event) {
        Stay stay = event.type() == Event.Type.TAG_LOST ? stays.remove(event.subject()) : null;
        if (stay != null) {
            move(event.subject(), stay, OUTSIDE, event.time());
        }
    }

    /** Goes on with a changed site. A tag whose zone has gone leaves it at its next fix. */
    public void reconfigure(Site site) {
        map = new ZoneMap(site);
        period = site.tracking().period();
    }

    private void move(String tag, Stay stay, String zone, double time) {
        if (!stay.zone.equals(OUTSIDE)) {
            events.accept(new Event(time, Event.Type.ZONE_LEFT, tag, stay.zone));
        }
        if (!zone.equals(OUTSIDE)) {
            events.accept(new Event(time, Event.Type.ZONE_ENTERED, tag, zone));
        }
        stay.zone = zone;
        stay.doubt = 0;
    }
}
