package org.sinkd.calibration.survey;

import java.util.List;
import org.sinkd.core.Point;

/**
 * One recording of a survey: a standing point, or a walk.
 *
 * @param id what the surveyor calls it; it stays the same when others are removed
 * @param marks where the tag was and when, in order; a standing point has two, at one place
 * @param samples how many reports were kept
 * @param dropped how many more were heard than there was room for
 * @param anchors how many heard the tag
 */
public record Leg(int id, List<Mark> marks, int samples, int dropped, int anchors) {
    /** The time is in the seconds of the survey's files. */
    public record Mark(double time, Point place) {}

    /** One place for a standing point, and the waypoints for a walk. */
    public List<Point> places() {
        List<Point> all = marks.stream().map(Mark::place).toList();
        return all.get(0).equals(all.get(1)) ? all.subList(0, 1) : all;
    }

    public double seconds() {
        return end() - start();
    }

    double start() {
        return marks.get(0).time();
    }

    double end() {
        return marks.get(marks.size() - 1).time();
    }
}
