package org.sinkd.calibration.survey;

import org.sinkd.calibration.JsonFields;
import org.sinkd.core.Point;
import org.sinkd.io.JsonText;

/** A place as the members {@code x} and {@code y}, to the millimetre. */
public final class PointJson {
    private static final double FARTHEST = 1e8;

    private PointJson() {}

    public static JsonText write(JsonText json, Point point) {
        return json.number("x", point.x(), 3).number("y", point.y(), 3);
    }

    public static Point read(JsonFields json) {
        return new Point(millimetres(json, "x") / 1000, millimetres(json, "y") / 1000);
    }

    private static double millimetres(JsonFields json, String key) {
        // Adding zero turns -0 into 0, which a record would take for another place.
        return Math.rint(1000 * json.number(key, -FARTHEST, FARTHEST)) + 0.0;
    }
}
