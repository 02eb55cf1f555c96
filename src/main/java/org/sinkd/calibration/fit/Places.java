package org.sinkd.calibration.fit;

import java.util.ArrayList;
import java.util.List;
import org.sinkd.core.Point;

/** Gathers visits into places: a standing point with its repeats, or a few metres of a route with every pass. */
final class Places {
    // Metres from a place's first visit within which a later one belongs to it.
    private static final double STANDING_REACH = 0.5;
    private static final double WALKING_REACH = 1.5;

    private final List<Point> centres = new ArrayList<>();

    /** The number of the place that a visit belongs to, which may be a new one. */
    int of(Point position, boolean standing) {
        int nearest = centres.size();
        double least = standing ? STANDING_REACH : WALKING_REACH;
        for (int i = 0; i < centres.size(); i++) {
            double distance = centres.get(i).distanceTo(position);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        if (nearest == centres.size()) {
            centres.add(position);
        }
        return nearest;
    }

    List<Point> centres() {
        return List.copyOf(centres);
    }
}
