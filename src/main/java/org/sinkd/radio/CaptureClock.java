package org.sinkd.radio;

import java.util.HashMap;
import java.util.Map;
import org.sinkd.site.Anchors;

/**
 * Gives times to the frames of a capture, which holds no arrival times. The first radio's clock is taken as it is.
 * Another radio's clock, or one that has restarted, carries on from the time so far.
 */
public final class CaptureClock {
    /** The usual seconds between frames that have no clock. */
    public static final double INTERVAL = 0.1;

    /** Seconds by which frames may be out of order; a longer step back is a restart. */
    private static final double DISORDER = 1;

    private final double interval;
    private final boolean raw;
    private final Map<String, Double> offsets = new HashMap<>();
    private double now = Double.NaN;
    private boolean frameIsNew;

    /** If {@code raw}, every clock is taken as it is, although time may then run backwards. */
    public CaptureClock(double interval, boolean raw) {
        this.interval = interval;
        this.raw = raw;
    }

    void nextFrame() {
        frameIsNew = true;
    }

    /** When the report's frame arrived, in seconds. */
    double arrivalOf(Heard report) {
        double time = Double.isNaN(report.clock()) ? counted() : clocked(report.ownerOfClock(), report.clock());
        frameIsNew = false;
        now = Double.isNaN(now) ? time : Math.max(now, time);
        return time;
    }

    private double counted() {
        return Double.isNaN(now) ? 0 : frameIsNew ? now + interval : now;
    }

    private double clocked(String radio, double clock) {
        Double offset = offsets.get(radio);
        if (offset == null || clock + offset < now - DISORDER) {
            if (offsets.size() > Anchors.MOST) {
                offsets.clear();
            }
            offset = raw || Double.isNaN(now) ? 0 : now - clock;
            offsets.put(radio, offset);
        }
        return clock + offset;
    }
}
