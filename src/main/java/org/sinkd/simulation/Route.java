package org.sinkd.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sinkd.core.Point;
import org.sinkd.site.Area;

/** Where a tag is at each time, in seconds from its start. */
public interface Route {
    Point at(double time);

    static Route standing(Point place) {
        return time -> place;
    }

    /** Straight from corner to corner at a steady speed, and then standing at the last. */
    static Route through(double speed, List<Point> corners) {
        Itinerary itinerary = new Itinerary(corners.get(0));
        corners.forEach(corner -> itinerary.walk(corner, speed));
        return itinerary::at;
    }

    /** Round and round a polygon. */
    static Route around(double speed, List<Point> corners) {
        Itinerary itinerary = new Itinerary(corners.get(0));
        corners.forEach(corner -> itinerary.walk(corner, speed));
        itinerary.walk(corners.get(0), speed);
        return itinerary.repeated();
    }

    /** A coordinated turn, counter-clockwise at a rate in radians per second. */
    static Route turning(Point start, Point velocity, double rate) {
        Point left = new Point(-velocity.y(), velocity.x());
        return time -> start.plus(velocity.times(Math.sin(rate * time) / rate))
                .plus(left.times((1 - Math.cos(rate * time)) / rate));
    }

    /** Like someone at work: walks to random places, stays at half of them for up to 20 s, and in the end repeats. */
    static Route wandering(Area area, double speed, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Point> places = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            Point offset = new Point(
                    area.width() * random.nextDouble(0.05, 0.95), area.height() * random.nextDouble(0.05, 0.95));
            places.add(area.min().plus(offset));
        }
        Itinerary itinerary = new Itinerary(places.get(places.size() - 1));
        for (Point place : places) {
            itinerary.walk(place, speed);
            itinerary.stay(Math.max(0, random.nextDouble(-20, 20)));
        }
        return itinerary.repeated();
    }
}
