package org.sinkd.tracking.emitters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sinkd.core.Point;
import org.sinkd.site.Area;
import org.sinkd.tracking.emitters.PowerField.Triggered;

/** G-MSSD, which splits the triggered anchors into a group per emitter: Adhami and Ghazizadeh, section 3.1. */
final class Grouping {
    /** Metres. The model is singular at an anchor, so MaxLoc steps off it. */
    private static final double STEP_OFF = 1;

    private Grouping() {}

    /** Each anchor joins the nearest of the {@code count} farthest apart. There are fewer groups if anchors are few. */
    static List<List<Triggered>> groups(List<Triggered> triggered, int count) {
        List<Triggered> heads = farthestApart(triggered, count);
        Map<Triggered, List<Triggered>> groups = new LinkedHashMap<>();
        for (Triggered sensor : triggered) {
            Triggered head = heads.contains(sensor) ? sensor : nearest(heads, sensor);
            groups.computeIfAbsent(head, key -> new ArrayList<>()).add(sensor);
        }
        return List.copyOf(groups.values());
    }

    /** MaxLoc: beside the group's strongest anchor, on the side of the others. */
    static Point maxLoc(List<Triggered> group, Area area) {
        Point strongest = Collections.max(group, Comparator.comparingDouble(Triggered::milliwatts))
                .position();
        Point middle = group.stream()
                .map(Triggered::position)
                .reduce(Point.ZERO, Point::plus)
                .times(1.0 / group.size());
        Point way = (group.size() > 1 ? middle : area.centre()).minus(strongest);
        double bearing = Math.atan2(way.y(), way.x());
        return area.clamp(strongest.plus(new Point(Math.cos(bearing), Math.sin(bearing)).times(STEP_OFF)));
    }

    /** One end of the farthest pair, and then each time the anchor farthest from those chosen. */
    private static List<Triggered> farthestApart(List<Triggered> triggered, int count) {
        List<Triggered> left = new ArrayList<>(triggered);
        List<Triggered> chosen = new ArrayList<>();
        ToDoubleFunction<Triggered> remoteness = sensor -> chosen.isEmpty()
                ? triggered.stream()
                        .mapToDouble(other -> gap(sensor, other))
                        .max()
                        .orElseThrow()
                : gap(sensor, nearest(chosen, sensor));
        while (chosen.size() < count && !left.isEmpty()) {
            Triggered next = Collections.max(left, Comparator.comparingDouble(remoteness));
            left.remove(next);
            chosen.add(next);
        }
        return chosen;
    }

    private static Triggered nearest(List<Triggered> among, Triggered sensor) {
        return Collections.min(among, Comparator.comparingDouble(other -> gap(sensor, other)));
    }

    private static double gap(Triggered one, Triggered other) {
        return one.position().distanceTo(other.position());
    }
}
