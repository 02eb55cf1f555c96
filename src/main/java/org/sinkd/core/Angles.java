package org.sinkd.core;

/** Angles in degrees, counter-clockwise. */
public final class Angles {
    private Angles() {}

    /** The same direction, within [-180, 180]. */
    public static double wrap(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }

    /** The direction of the vector (dx, dy), from +x. */
    public static double bearing(double dx, double dy) {
        return Math.toDegrees(Math.atan2(dy, dx));
    }
}
