package org.sinkd.site;

import org.sinkd.core.Angles;
import org.sinkd.core.Point;

/**
 * A radio at a known place. A tag's height of NaN, here as everywhere, means that it is not known.
 *
 * @param z its height, or NaN if not given
 * @param yaw the direction of its zero azimuth, in degrees counter-clockwise from +x
 */
public record Anchor(String id, Point position, double z, double yaw) {
    static Anchor read(Table table) {
        String id = table.requiredText("id", "a1");
        double[] at = table.coordinates("position", 3);
        return new Anchor(id, new Point(at[0], at[1]), at[2], table.number("yaw", 0, -360, 360));
    }

    /** How far a tag is above this anchor; 0 unless both heights are known. */
    public double rise(double tagHeight) {
        double rise = tagHeight - z;
        return Double.isNaN(rise) ? 0 : rise;
    }

    public double distance(double x, double y, double tagHeight) {
        double dx = x - position.x();
        double dy = y - position.y();
        double dz = rise(tagHeight);
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    public double azimuth(double x, double y) {
        return Angles.wrap(Angles.bearing(x - position.x(), y - position.y()) - yaw);
    }

    public double elevation(double x, double y, double tagHeight) {
        return Angles.bearing(distance(x, y, Double.NaN), rise(tagHeight));
    }
}
