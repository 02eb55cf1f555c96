package org.sinkd.calibration.watch;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sinkd.core.Point;

/** The latest value at each of the last few places, so that a tag that stands for hours counts once. */
final class Sightings {
    /** Metres. */
    private static final double CELL = 1.5;

    private final int most;
    private final Map<Point, Double> values = new LinkedHashMap<>();

    /** Keeps so many places, and needs half as many to judge by. */
    Sightings(int most) {
        this.most = most;
    }

    void put(Point position, double value) {
        Point cell = new Point(Math.floor(position.x() / CELL), Math.floor(position.y() / CELL));
        values.remove(cell);
        values.put(cell, value);
        if (values.size() > most) {
            values.remove(values.keySet().iterator().next());
        }
    }

    boolean suffice() {
        return values.size() >= most / 2;
    }

    double[] values() {
        return values.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    double mean() {
        return Arrays.stream(values()).average().orElse(0);
    }
}
