package org.sinkd.tracking.topology;

import java.util.List;
import org.sinkd.core.Point;
import org.sinkd.tracking.filter.Constraint;

/**
 * A distance and the direction that a triangle gives it.
 *
 * @param bearing in radians from +x
 * @param triangulated false where no second anchor was heard, and the bearing is only that of the guess
 */
record Sighting(Spoke spoke, double bearing, boolean triangulated) {
    /** Its rows of (17), in metres, each with the variance that its distance has if the tag is about here. */
    List<Constraint> constraints(Point near) {
        double variance = spoke.observation().impliedVariance(near);
        return constraints(variance, variance);
    }

    List<Constraint> constraints(double alongVariance, double acrossVariance) {
        Constraint along = spoke.along(bearing, alongVariance);
        return triangulated ? List.of(along, Spoke.across(spoke.origin(), bearing, acrossVariance)) : List.of(along);
    }
}
