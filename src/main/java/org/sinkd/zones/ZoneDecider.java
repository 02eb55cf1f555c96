package org.sinkd.zones;

import static org.sinkd.zones.ZoneMap.OUTSIDE;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.sinkd.core.Covariance;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.site.Site;

/**
 * Puts each fix in a zone, and tells of each change. A tag keeps its zone until the evidence for another has added up,
 * as in Page's cumulative-sum test: clear evidence takes two seconds, and weak evidence longer. Like the engine, it
 * serves one thread and reads no clock.
 */
public final class ZoneDecider {
    /** Evidence builds while another zone is more than this many times as likely, and drains otherwise. */
    private static final double LEAST_ODDS = 2;

    /** The evidence that changes a zone: the logarithm of the odds over the least, times seconds. */
    private static final double ENOUGH = 4;

    /** The most seconds that one fix can vouch for, however long the silence before it. */
    private static final double LONGEST_STEP = 2;

    /** Metres. Added to a fix's deviation, so that even a precise tag must clear an edge. */
    private static final double BLUR = 0.2;

    private final Consumer<Event> events;
    private final Map<String, Stay> stays = new HashMap<>();
    private ZoneMap map;

    /** A tag's zone, and the case against it. */
    private static final class Stay {
        String zone = OUTSIDE;
        double evidence;
        double lastHeard = Double.NEGATIVE_INFINITY;
    }

    /** @param events hears of each zone left and entered, in that order, before the fix is returned */
    public ZoneDecider(Site site, Consumer<Event> events) {
        this.events = events;
        this.map = new ZoneMap(site);
    }

    /** The fix with its zone. Each tag's fixes must come in order of time. */
    public Fix decide(Fix fix) {
        if (map.isEmpty() && !stays.containsKey(fix.tag())) {
            return fix;
        }
        Stay stay = stays.computeIfAbsent(fix.tag(), tag -> new Stay());
        if (!map.has(stay.zone)) {
            move(fix.tag(), stay, OUTSIDE, fix.time());
        }
        // A fix in a silence is only a prediction, which may coast through a wall.
        if (fix.anchors() > 0) {
            weigh(fix, stay);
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
    }

    private void weigh(Fix fix, Stay stay) {
        Covariance own = fix.covariance();
        Covariance blurred = new Covariance(own.xx() + BLUR * BLUR, own.xy(), own.yy() + BLUR * BLUR);
        ZoneMap.Rival rival = map.rivalOf(stay.zone, fix.position(), blurred);
        double seconds = Math.max(0, Math.min(LONGEST_STEP, fix.time() - stay.lastHeard));
        stay.lastHeard = fix.time();
        stay.evidence = Math.max(0, stay.evidence + seconds * Math.log(rival.odds() / LEAST_ODDS));
        if (stay.evidence >= ENOUGH) {
            move(fix.tag(), stay, rival.name(), fix.time());
        }
    }

    private void move(String tag, Stay stay, String zone, double time) {
        if (!stay.zone.equals(OUTSIDE)) {
            events.accept(new Event(time, Event.Type.ZONE_LEFT, tag, stay.zone));
        }
        if (!zone.equals(OUTSIDE)) {
            events.accept(new Event(time, Event.Type.ZONE_ENTERED, tag, zone));
        }
        stay.zone = zone;
        stay.evidence = 0;
    }
}
