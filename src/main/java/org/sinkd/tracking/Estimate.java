package org.sinkd.tracking;

import org.sinkd.core.Covariance;
import org.sinkd.core.Point;

/**
 * A tracker's answer for the end of one period.
 *
 * @param label which emitter this is, from a tracker of unlabelled emitters; otherwise empty
 */
public record Estimate(double time, Point position, Point velocity, Covariance covariance, String label) {
    public Estimate(double time, Point position, Point velocity, Covariance covariance) {
        this(time, position, velocity, covariance, "");
    }

    boolean isFinite() {
        return position.isFinite() && velocity.isFinite() && Double.isFinite(covariance.radius95());
    }
}
