package org.sinkd.evaluation;

import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.measurement.Link;
import org.sinkd.site.Area;

/** The Fisher information of a position, per square metre. Its inverse is the Cramér-Rao bound. */
record Information(double xx, double xy, double yy) {
    static final Information NONE = new Information(0, 0, 0);

    /** Only that the tag is about the site: too weak to lower a useful bound, but it keeps every bound finite. */
    static Information vague(Area area) {
        double each = 1 / (area.diagonal() * area.diagonal());
        return new Information(each, 0, each);
    }

    /** From so many readings of one link at one place. They average its noise, but not its steady errors. */
    static Information of(Link link, Point place, double height, int readings) {
        double noise = link.channel().noise();
        double spread = link.spread(place.x(), place.y());
        double variance = noise * noise / readings + spread * spread + biasVariance(link);
        Point slope = link.gradient(place.x(), place.y(), height).times(1 / Math.sqrt(variance));
        return new Information(slope.x() * slope.x(), slope.x() * slope.y(), slope.y() * slope.y());
    }

    /** Of a lasting bias that is uniform up to the link's bound. */
    static double biasVariance(Link link) {
        return link.nlosMax() * link.nlosMax() / 12;
    }

    Information plus(Information other) {
        return new Information(xx + other.xx, xy + other.xy, yy + other.yy);
    }

    Covariance inverse() {
        double determinant = determinant();
        return new Covariance(yy / determinant, -xy / determinant, xx / determinant);
    }

    /** The least root-mean-square error, in metres. */
    double bound() {
        return Math.sqrt((xx + yy) / determinant());
    }

    /** Kept positive where one direction is so much better known than the other that rounding would decide. */
    private double determinant() {
        return Math.max(xx * yy - xy * xy, 1e-15 * xx * yy);
    }
}
