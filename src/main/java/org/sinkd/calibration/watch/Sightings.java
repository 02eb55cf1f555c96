package org.sinkd.calibration.watch;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sinkd.core.Point;

/** The latest value at each of the last few places, so that a tag that stands for hours counts once. */
final class Sightings {
    /** Metres. */
    private static final double CELL = 1.5;

    private static final int MOST_PLACES = 24;
    private static final int FEWEST_PLACES = 12;

    private final Map<Point, Double> values = new LinkedHashMap<>();

    void put(Point position, double value) {
        Point cell = new Point(Math.floor(position.x() / CELL), Math.floor(position.y() / CELL));
        values.remove(cell);
        values.put(cell, value);
        if (values.size() > MOST_PLACES) {
            values.remove(values.keySet().iterator().next());
        }
    }

    boolean suffice() {
        return values.size() >= FEWEST_PLACES;
    }

    double[] values() {
        return values.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    double mean() {
        return Arrays.stream(values()).average().orElse(0);
    }
}
