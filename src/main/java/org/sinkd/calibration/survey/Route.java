package org.sinkd.calibration.survey;

import java.util.List;
import org.sinkd.core.Point;
import org.sinkd.io.Decimals;
import org.sinkd.io.InputException;
import org.sinkd.site.Area;

/** Checks the places that a surveyor gives, and lists them as a {@link Capture} follows them. */
final class Route {
    private static final int MOST_WAYPOINTS = 50;

    private Route() {}

    static List<Point> standing(Point place, Area area) {
        requireInside(place, area);
        return List.of(place, place);
    }

    static List<Point> walking(List<Point> waypoints, Area area) {
        if (waypoints.size() < 2 || waypoints.size() > MOST_WAYPOINTS) {
            throw new InputException("a walk needs from 2 to " + MOST_WAYPOINTS + " waypoints");
        }
        for (int i = 0; i < waypoints.size(); i++) {
            requireInside(waypoints.get(i), area);
            if (i > 0 && waypoints.get(i).equals(waypoints.get(i - 1))) {
                throw new InputException("waypoint " + (i + 1) + " is the same as the one before it; leave it out");
            }
        }
        return List.copyOf(waypoints);
    }

    private static void requireInside(Point place, Area area) {
        if (!area.contains(place)) {
            throw new InputException(text(place) + " is outside the site's area, which runs from " + text(area.min())
                    + " to " + text(area.max()));
        }
    }

    private static String text(Point point) {
        return "(" + Decimals.exact(point.x()) + ", " + Decimals.exact(point.y()) + ")";
    }
}
