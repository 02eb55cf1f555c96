package org.sinkd.core;

/**
 * What an anchor heard of a tag.
 *
 * @param time in seconds
 * @param tag empty for an unlabelled emitter
 */
public record Report(
        double time, String anchor, String tag, double rssi, double azimuth, double elevation, double range)
        implements Measured {
    /** The value of a kind that was not measured. */
    public static final double NONE = Double.NaN;

    /** Seconds either side of zero; a time beyond this would lose its microseconds. */
    public static final double LATEST = 9e9;

    public static Report ofRssi(double time, String anchor, String tag, double rssi) {
        return new Report(time, anchor, tag, rssi, NONE, NONE, NONE);
    }

    public static Report ofRange(double time, String anchor, String tag, double range) {
        return new Report(time, anchor, tag, NONE, NONE, NONE, range);
    }

    public Report at(double newTime) {
        return new Report(newTime, anchor, tag, rssi, azimuth, elevation, range);
    }
}
