package org.sinkd.calibration.fit;

import org.sinkd.core.Angles;
import org.sinkd.core.Point;

/** Statistics of directions, in degrees. */
public final class Circle {
    private Circle() {}

    public static double mean(double[] degrees) {
        Point sum = resultant(degrees);
        return Angles.bearing(sum.x(), sum.y());
    }

    /** 1 for directions that all agree, and near 0 for ones that point every way. */
    public static double agreement(double[] degrees) {
        return resultant(degrees).length() / degrees.length;
    }

    private static Point resultant(double[] degrees) {
        double x = 0;
        double y = 0;
        for (double angle : degrees) {
            x += Math.cos(Math.toRadians(angle));
            y += Math.sin(Math.toRadians(angle));
        }
        return new Point(x, y);
    }
}
