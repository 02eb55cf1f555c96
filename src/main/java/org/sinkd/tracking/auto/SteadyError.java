package org.sinkd.tracking.auto;

import java.util.List;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.site.Area;

/**
 * The error that no averaging removes: what the links' steady errors do to a position, given their geometry. A filter's
 * own covariance leaves it out, and so shrinks round a standing tag until it seldom holds the truth.
 */
final class SteadyError {
    /** The misfit scales the model's variances, but only up: a standing tag's steady errors hide in its position. */
    private static final double LEAST_MISFIT = 1;

    private static final double MOST_MISFIT = 3;

    /** A filter's own covariance is a little small, as particles cover the tails thinly. */
    private static final double MARGIN = 1.3;

    /** Decibels by which a tag's power stays unknown. */
    private static final double POWER = 4;

    private SteadyError() {}

    /**
     * The whole error. A filter's own covariance partly stands for the same errors, so it counts only as it dominates.
     */
    static Covariance with(Covariance own, Covariance steady) {
        double filtered = own.xx() + own.yy();
        double share = MARGIN * filtered / (filtered + steady.xx() + steady.yy());
        return new Covariance(
                steady.xx() + share * own.xx(), steady.xy() + share * own.xy(), steady.yy() + share * own.yy());
    }

    /** The inverse of the information that the sensors would give if their steady errors were their only ones. */
    static Covariance at(Point place, double height, List<Sensor> sensors, Area area, double misfit) {
        double scale = Math.max(LEAST_MISFIT, Math.min(MOST_MISFIT, misfit));
        // At worst, the tag is anywhere in the area and the estimate at its edge.
        double xx = 3 / (area.width() * area.width());
        double xy = 0;
        double yy = 3 / (area.height() * area.height());
        double common = 0;
        Point withPower = Point.ZERO;
        double power = 1 / (POWER * POWER);
        for (Sensor sensor : sensors) {
            if (sensor.isIdeal()) {
                return Covariance.isotropic(0);
            }
            double spread = sensor.link().spread(place.x(), place.y());
            double variance = scale * share(sensor) * spread * spread + 1e-6;
            Point gradient = sensor.link().gradient(place.x(), place.y(), height);
            xx += gradient.x() * gradient.x() / variance;
            xy += gradient.x() * gradient.y() / variance;
            yy += gradient.y() * gradient.y() / variance;
            if (sensor.kind() == Kind.RSSI) {
                withPower = withPower.plus(gradient.times(1 / variance));
                power += 1 / variance;
            }
            // Precise ranges share much of their error, such as the tag's antenna delay, and no geometry undoes that.
            common = Math.max(common, sensor.isPrecise() ? Math.pow(Math.max(LEAST_MISFIT, misfit) * spread, 2) : 0);
        }
        // The Schur complement: what is left once the tag's power has had its share of the information.
        xx -= withPower.x() * withPower.x() / power;
        xy -= withPower.x() * withPower.y() / power;
        yy -= withPower.y() * withPower.y() / power;
        double determinant = xx * yy - xy * xy;
        return new Covariance(yy / determinant + common, -xy / determinant, xx / determinant + common);
    }

    /** Factors on a steady variance. These make the radius hold about 95 % on real recordings; see docs/accuracy.md. */
    private static double share(Sensor sensor) {
        if (sensor.kind() == Kind.RANGE) {
            return sensor.isPrecise() ? 0.6 : 1.7;
        }
        boolean assumedAngle = sensor.kind() != Kind.RSSI && !sensor.link().calibrated();
        return (assumedAngle ? 1.4 : 0.9) * sensor.spreadFactor() * sensor.spreadFactor();
    }
}
