package org.sinkd.tracking.filter;

import java.util.List;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.site.Area;

/** A position, and how well it is known. */
public record Located(Point position, Covariance covariance) {
    /** What is known of something that could be anywhere in the area. */
    public static Located anywhereIn(Area area) {
        return new Located(
                area.centre(), new Covariance(area.width() * area.width() / 12, 0, area.height() * area.height() / 12));
    }

    /** The same knowledge as two independent constraints, along the axes of its ellipse. */
    public List<Constraint> constraints() {
        double angle = Math.atan2(2 * covariance.xy(), covariance.xx() - covariance.yy()) / 2;
        Point major = new Point(Math.cos(angle), Math.sin(angle));
        Point minor = new Point(-major.y(), major.x());
        return List.of(
                Constraint.through(position, major, 0, covariance.along(major.x(), major.y())),
                Constraint.through(position, minor, 0, covariance.along(minor.x(), minor.y())));
    }
}
