package org.sinkd.site;

import org.sinkd.core.Point;

/** The rectangle that tags stay within. */
public record Area(Point min, Point max) {
    /** Metres. */
    private static final int LONGEST_SIDE = 100_000;

    static Area read(Table table) {
        Area area = new Area(table.point("min"), table.point("max"));
        if (area.width() <= 0 || area.height() <= 0) {
            table.reject("max", "must be greater than min in both x and y");
        } else if (Math.max(area.width(), area.height()) > LONGEST_SIDE) {
            table.reject("max", "makes a side longer than " + LONGEST_SIDE + " m; give the area in metres");
        }
        return area;
    }

    /** The extent in x. */
    public double width() {
        return max.x() - min.x();
    }

    /** The extent in y. */
    public double height() {
        return max.y() - min.y();
    }

    public double diagonal() {
        return min.distanceTo(max);
    }

    public Point centre() {
        return min.plus(max).times(0.5);
    }

    public boolean contains(Point point) {
        return point.x() >= min.x() && point.x() <= max.x() && point.y() >= min.y() && point.y() <= max.y();
    }

    public double clampX(double x) {
        return Math.max(min.x(), Math.min(max.x(), x));
    }

    public double clampY(double y) {
        return Math.max(min.y(), Math.min(max.y(), y));
    }

    /** The nearest point inside. */
    public Point clamp(Point point) {
        return new Point(clampX(point.x()), clampY(point.y()));
    }
}
