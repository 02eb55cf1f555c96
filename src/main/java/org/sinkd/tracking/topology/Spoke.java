package org.sinkd.tracking.topology;

import org.sinkd.core.Point;
import org.sinkd.measurement.PathLoss;
import org.sinkd.tracking.filter.Constraint;
import org.sinkd.tracking.filter.Observation;

/**
 * A tag's distance from an anchor in the plane, from an RSSI or a range: Tomic et al., (10).
 *
 * @param length in metres, and positive
 */
record Spoke(Observation observation, double length) {
    /** The tag is about here, which matters only to a calibration's map. */
    static Spoke of(Observation observation, Point near) {
        double slant = Math.max(0, observation.implied(near));
        double rise = observation.link().anchor().rise(observation.height());
        return new Spoke(observation, Math.max(PathLoss.NEAREST, Math.sqrt(Math.max(0, slant * slant - rise * rise))));
    }

    Point origin() {
        return observation.origin();
    }

    /** The direction from the anchor to a place, in radians from +x. */
    double bearingOf(Point place) {
        return Math.atan2(place.y() - origin().y(), place.x() - origin().x());
    }

    /** The tag is this far along the bearing, (16). */
    Constraint along(double bearing, double variance) {
        return Constraint.through(origin(), new Point(Math.cos(bearing), Math.sin(bearing)), length, variance);
    }

    /** The tag is on the line that leaves an anchor at a bearing, (14). */
    static Constraint across(Point origin, double bearing, double variance) {
        return Constraint.through(origin, new Point(-Math.sin(bearing), Math.cos(bearing)), 0, variance);
    }
}
