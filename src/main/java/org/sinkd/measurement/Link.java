package org.sinkd.measurement;

import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.site.Anchor;

/**
 * One kind of measurement by one anchor, as a function of the tag's position and height.
 *
 * @param calibrated whether the channel was fitted to a survey, rather than assumed
 * @param correlation metres over which the steady error stays alike; 0 for independent reports
 * @param nlosMax the bound on a bias that lasts, which {@link #expected} leaves out unless calibrated; 0 if not known
 */
public record Link(Anchor anchor, Kind kind, Channel channel, boolean calibrated, double correlation, double nlosMax) {
    /** Square metres; keeps derivatives finite right at the anchor. */
    private static final double TINY = 1e-12;

    /** Whether readings say anything of the position: an elevation needs both heights. */
    public boolean informs(double height) {
        return kind != Kind.ELEVATION || anchor.rise(height) != 0;
    }

    /** The true distance or angle that the reading follows. */
    public double geometry(double x, double y, double height) {
        return geometry(anchor, kind, x, y, height);
    }

    /** The true distance or angle that an anchor's readings of this kind follow. */
    public static double geometry(Anchor anchor, Kind kind, double x, double y, double height) {
        return switch (kind) {
            case RSSI, RANGE -> anchor.distance(x, y, height);
            case AZIMUTH -> anchor.azimuth(x, y);
            case ELEVATION -> anchor.elevation(x, y, height);
        };
    }

    /** What the anchor should read. An azimuth is not wrapped; compare with {@link #residual}. */
    public double expected(double x, double y, double height) {
        double reading = channel.response().reading(geometry(x, y, height));
        ResidualMap map = channel.map();
        return map == null ? reading : reading + map.mean().at(x, y);
    }

    /** Measured minus expected. */
    public double residual(double measured, double x, double y, double height) {
        return kind.difference(measured, expected(x, y, height));
    }

    /** The derivative of {@link #expected} by x and y, per metre. */
    public Point gradient(double x, double y, double height) {
        Point slope = geometricGradient(x, y, height).times(channel.response().slope(geometry(x, y, height)));
        ResidualMap map = channel.map();
        if (map == null) {
            return slope;
        }
        Grid mean = map.mean();
        double step = mean.cell() / 2;
        Point rise =
                new Point(mean.at(x + step, y) - mean.at(x - step, y), mean.at(x, y + step) - mean.at(x, y - step));
        return slope.plus(rise.times(1 / mean.cell()));
    }

    private Point geometricGradient(double x, double y, double height) {
        double dx = x - anchor.position().x();
        double dy = y - anchor.position().y();
        double dz = anchor.rise(height);
        double level = dx * dx + dy * dy + TINY;
        return switch (kind) {
            case RSSI, RANGE -> new Point(dx, dy).times(1 / Math.sqrt(level + dz * dz));
            case AZIMUTH -> new Point(-dy, dx).times(Math.toDegrees(1 / level));
            case ELEVATION -> new Point(dx, dy).times(Math.toDegrees(-dz / (Math.sqrt(level) * (level + dz * dz))));
        };
    }

    Link shifted(double amount) {
        Channel moved =
                new Channel(channel.response().shifted(amount), channel.noise(), channel.spread(), channel.map());
        return new Link(anchor, kind, moved, calibrated, correlation, nlosMax);
    }

    /** The deviation of the steady error at a place. */
    public double spread(double x, double y) {
        ResidualMap map = channel.map();
        return map == null ? channel.spread() : map.spread().at(x, y);
    }

    /** The variance of a single reading at a place: noise and steady error together. */
    public double variance(double x, double y) {
        double spread = spread(x, y);
        return channel.noise() * channel.noise() + spread * spread;
    }
}
