package org.sinkd.tracking.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.PathLoss;
import org.sinkd.tracking.filter.Constraint;
import org.sinkd.tracking.filter.Heard;
import org.sinkd.tracking.filter.Observation;

/** The rows of Tomic et al.'s (17) where the anchors measure the angles themselves. */
final class MeasuredAngles {
    private MeasuredAngles() {}

    /** A distance whose anchor gave no angle in the period lies along the bearing of the guess. */
    static List<Constraint> constraints(Heard heard, Point guess) {
        Map<Integer, Double> bearings = new HashMap<>();
        List<Constraint> rows = new ArrayList<>();
        for (Observation angle : heard.fresh()) {
            if (angle.kind() == Kind.AZIMUTH) {
                double bearing = Math.toRadians(
                        angle.implied(guess) + angle.link().anchor().yaw());
                double metresPerDegree = Math.toRadians(Math.max(PathLoss.NEAREST, guess.distanceTo(angle.origin())));
                double variance = angle.impliedVariance(guess) * metresPerDegree * metresPerDegree;
                bearings.put(angle.anchor(), bearing);
                rows.add(Spoke.across(angle.origin(), bearing, variance));
            }
        }
        for (Observation distance : heard.fresh()) {
            if (distance.kind() != Kind.AZIMUTH) {
                Spoke spoke = Spoke.of(distance, guess);
                double bearing = bearings.getOrDefault(distance.anchor(), spoke.bearingOf(guess));
                rows.add(spoke.along(bearing, distance.impliedVariance(guess)));
            }
        }
        return rows;
    }
}
