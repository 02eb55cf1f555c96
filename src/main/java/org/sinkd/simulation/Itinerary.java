package org.sinkd.simulation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sinkd.core.Point;

/** Builds a route from straight walks and stays. */
public final class Itinerary {
    private final NavigableMap<Double, Point> stops = new TreeMap<>();
    private Point end;

    public Itinerary(Point start) {
        end = start;
        stops.put(0.0, start);
    }

    public void walk(Point to, double speed) {
        stops.put(duration() + end.distanceTo(to) / speed, to);
        end = to;
    }

    public void stay(double seconds) {
        stops.put(duration() + seconds, end);
    }

    public double duration() {
        return stops.lastKey();
    }

    /** Before its start and after its end, the tag stands there. */
    public Point at(double time) {
        Map.Entry<Double, Point> from = stops.floorEntry(time);
        Map.Entry<Double, Point> to = stops.higherEntry(time);
        if (from == null || to == null) {
            return to == null ? end : to.getValue();
        }
        double share = (time - from.getKey()) / (to.getKey() - from.getKey());
        return from.getValue().plus(to.getValue().minus(from.getValue()).times(share));
    }

    /** Starts again at its end. */
    public Route repeated() {
        double lap = duration();
        return lap == 0 ? this::at : time -> at(time % lap);
    }
}
