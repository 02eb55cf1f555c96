package org.sinkd.calibration.fit;

import java.util.Arrays;
import org.sinkd.core.Angles;
import org.sinkd.core.Point;

/** Statistics of directions, in degrees. */
final class Circle {
    private Circle() {}

    static double mean(double[] degrees) {
        Point sum = resultant(degrees);
        return Angles.bearing(sum.x(), sum.y());
    }

    /** 1 for directions that all agree, and near 0 for ones that point every way. */
    static double agreement(double[] degrees) {
        return resultant(degrees).length() / degrees.length;
    }

    /** The same directions, with the cut in the circle moved to the far side from them. */
    static double[] unwrapped(double[] degrees) {
        double centre = mean(degrees);
        return Arrays.stream(degrees)
                .map(angle -> centre + Angles.wrap(angle - centre))
                .toArray();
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
