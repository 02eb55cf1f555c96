package org.sinkd.radio;

import java.util.HashMap;
import java.util.Map;
import org.sinkd.site.Anchors;

/**
 * Gives times to the frames of a capture, which holds no arrival times. The first radio's clock is taken as it is.
 * Another anchor's clock, or one that has restarted, carries on from the time so far.
 */
public final class CaptureClock {
    /** The usual seconds between frames that have no clock. */
    public static final double INTERVAL = 0.1;

    /** Seconds by which frames may be out of order; a longer step back is a restart. */
    private static final double DISORDER = 1;

    private final double interval;
    private final Map<String, Double> offsets = new HashMap<>();
    private double now = Double.NaN;
    private boolean frameIsNew;

    public CaptureClock(double interval) {
        this.interval = interval;
    }

    public void nextFrame() {
        frameIsNew = true;
    }

    /** When the report's frame arrived, in seconds. */
    public double arrivalOf(Heard report) {
        double time = Double.isNaN(report.clock()) ? counted() : clocked(report.anchor(), report.clock());
        frameIsNew = false;
        now = Double.isNaN(now) ? time : Math.max(now, time);
        return time;
    }

    private double counted() {
        return Double.isNaN(now) ? 0 : frameIsNew ? now + interval : now;
    }

    private double clocked(String anchor, double clock) {
        Double offset = offsets.get(anchor);
        if (offset == null || clock + offset < now - DISORDER) {
            if (offsets.size() > Anchors.MOST) {
                offsets.clear();
            }
            offset = Double.isNaN(now) ? 0 : now - clock;
            offsets.put(anchor, offset);
        }
        return clock + offset;
    }
}
