package org.sinkd.calibration.fit;

import org.sinkd.core.Point;

/**
 * A position as one anchor sees it: in the plane, and on a cylinder of bearing and log-distance, where the places
 * behind one wall or within one lobe of the antenna lie close together.
 */
record Spot(double x, double y, double east, double north, double outward) {
    /** Metres added to the distance, so that bearings merge smoothly beneath the anchor. */
    private static final double CORE = 0.5;

    /** Radians of bearing that change an error as much as an e-fold of distance does. */
    private static final double RADIAL = 0.2;

    static Spot seenFrom(Point anchor, Point position) {
        Point offset = position.minus(anchor);
        double distance = Math.hypot(offset.length(), CORE);
        return new Spot(
                position.x(), position.y(), offset.x() / distance, offset.y() / distance, RADIAL * Math.log(distance));
    }

    double metresTo(Spot other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    double radiansTo(Spot other) {
        double de = east - other.east;
        double dn = north - other.north;
        double dout = outward - other.outward;
        return Math.sqrt(de * de + dn * dn + dout * dout);
    }
}
