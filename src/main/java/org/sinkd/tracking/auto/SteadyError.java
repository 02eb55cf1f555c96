package org.sinkd.tracking.auto;

import java.util.List;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Link;
import org.sinkd.site.Area;

/**
 * The error that no averaging removes: what the links' steady errors do to a position, given their geometry. A filter's
 * own covariance leaves it out, and so shrinks round a standing tag until it seldom holds the truth.
 */
final class SteadyError {
    private static final double RSSI = 1.2;
    private static final double ANGLE = 1;
    private static final double RANGE = 1;
    private static final double ASSUMED_RSSI = 1;
    private static final double ASSUMED_ANGLE = 1;
    private static final double ASSUMED_RANGE = 1;
    private static final double COMMON = 1;
    private static final double PRECISE = 0.4;
    private static final double FAR = 0.1;
    private static final double BOUND = 2;

    private SteadyError() {}

    /** The inverse of the information that the sensors would give if their steady errors were their only ones. */
    static Covariance at(Point place, double height, List<Sensor> sensors, Area area) {
        double xx = 12 / (BOUND * area.width() * area.width());
        double xy = 0;
        double yy = 12 / (BOUND * area.height() * area.height());
        double common = 0;
        for (Sensor sensor : sensors) {
            if (sensor.isIdeal()) {
                return Covariance.isotropic(0);
            }
            Link link = sensor.link();
            double spread = sensor.kind() == Kind.ELEVATION
                    ? sensor.caution() * link.spread(place.x(), place.y())
                    : link.spread(place.x(), place.y());
            spread *= sensor.mayBeBlocked() ? 1 + FAR * link.geometry(place.x(), place.y(), height) : 1;
            double variance = spread * spread * share(sensor) + 1e-6;
            common = sensor.isPrecise() ? COMMON * spread * spread : common;
            Point gradient = link.gradient(place.x(), place.y(), height);
            xx += gradient.x() * gradient.x() / variance;
            xy += gradient.x() * gradient.y() / variance;
            yy += gradient.y() * gradient.y() / variance;
        }
        double determinant = xx * yy - xy * xy;
        return new Covariance(yy / determinant + common, -xy / determinant, xx / determinant + common);
    }

    private static double share(Sensor sensor) {
        boolean c = sensor.link().calibrated();
        return switch (sensor.kind()) {
            case RSSI -> c ? RSSI : ASSUMED_RSSI;
            case AZIMUTH, ELEVATION -> c ? ANGLE : ASSUMED_ANGLE;
            case RANGE -> sensor.isPrecise() ? PRECISE : c ? RANGE : ASSUMED_RANGE;
        };
    }
}
