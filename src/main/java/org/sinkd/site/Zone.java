package org.sinkd.site;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sinkd.core.Point;
import org.sinkd.io.Text;

/** A {@code [[zone]]} block: a named polygon, whose corners may run either way round. */
public record Zone(String name, List<Point> polygon) {
    private static final int LONGEST_NAME = 64;
    private static final int MOST_CORNERS = 1000;

    static List<Zone> readAll(Table site) {
        Set<String> names = new HashSet<>();
        return site.blocks("zone", table -> {
            Zone zone = new Zone(table.requiredText("name", "dock"), table.points("polygon"));
            if (zone.name.length() > LONGEST_NAME) {
                table.reject("name", "is longer than " + LONGEST_NAME + " characters");
            } else if (!zone.name.isEmpty() && !names.add(zone.name)) {
                table.reject("name", Text.quoted(zone.name) + " is used by an earlier zone; give each its own");
            }
            if (table.require("polygon", "[[0, 0], [4, 0], [4, 3], [0, 3]]")) {
                zone.checkShape(table);
            }
            return zone;
        });
    }

    /** In square metres. */
    public double area() {
        double twice = 0;
        for (int i = 1; i < polygon.size(); i++) {
            twice += turn(corner(0), corner(i), corner(i + 1));
        }
        return Math.abs(twice) / 2;
    }

    /** By the even-odd rule, so a point on an edge that two zones share is in just one of them. */
    public boolean contains(double x, double y) {
        boolean inside = false;
        Point from = polygon.get(polygon.size() - 1);
        for (int i = 0; i < polygon.size(); i++) {
            Point to = polygon.get(i);
            if ((from.y() > y) != (to.y() > y)
                    && x < from.x() + (y - from.y()) / (to.y() - from.y()) * (to.x() - from.x())) {
                inside = !inside;
            }
            from = to;
        }
        return inside;
    }

    /** How far a point is from the outline, whether inside or out. */
    public double distanceToEdge(Point point) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < polygon.size(); i++) {
            Point from = corner(i);
            double edgeX = corner(i + 1).x() - from.x();
            double edgeY = corner(i + 1).y() - from.y();
            double x = point.x() - from.x();
            double y = point.y() - from.y();
            double along = x * edgeX + y * edgeY;
            double share = along <= 0 ? 0 : Math.min(1, along / (edgeX * edgeX + edgeY * edgeY));
            x -= share * edgeX;
            y -= share * edgeY;
            nearest = Math.min(nearest, Math.sqrt(x * x + y * y));
        }
        return nearest;
    }

    private void checkShape(Table table) {
        if (polygon.size() < 3 || polygon.size() > MOST_CORNERS) {
            table.reject("polygon", "must have from 3 to " + MOST_CORNERS + " corners, not " + polygon.size());
        } else if (crossesItself()) {
            table.reject("polygon", "crosses itself; list the corners in order round the outline");
        } else if (area() == 0) {
            table.reject("polygon", "encloses nothing, as its corners lie on one line");
        }
    }

    private boolean crossesItself() {
        for (int i = 0; i < polygon.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (straddles(i, j) && straddles(j, i)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether an edge's ends lie strictly on either side of another edge's line. */
    private boolean straddles(int edge, int other) {
        Point from = corner(other);
        Point to = corner(other + 1);
        return turn(from, to, corner(edge)) * turn(from, to, corner(edge + 1)) < 0;
    }

    private Point corner(int index) {
        return polygon.get(index % polygon.size());
    }

    /** Twice the signed area of a triangle. */
    private static double turn(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
