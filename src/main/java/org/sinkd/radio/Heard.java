package org.sinkd.radio;

import org.sinkd.core.Measured;
import org.sinkd.core.Report;

/**
 * A report as a radio gave it, before it has a time.
 *
 * @param age seconds from the measurement to its arrival, as far as the frame tells; otherwise 0
 * @param clock the radio's own clock in seconds, or NaN if the frame has none
 * @param sequence the frame's or the packet's counter, the same on every path; or {@link #NO_SEQUENCE}
 */
public record Heard(
        String anchor,
        String tag,
        double rssi,
        double azimuth,
        double elevation,
        double range,
        double age,
        double clock,
        int sequence)
        implements Measured {
    public static final int NO_SEQUENCE = -1;
    public static final double NO_CLOCK = Double.NaN;

    public static Heard ofRssi(String anchor, String tag, double rssi, double clock, int sequence) {
        return new Heard(anchor, tag, rssi, Report.NONE, Report.NONE, Report.NONE, 0, clock, sequence);
    }

    public static Heard ofRange(String anchor, String tag, double range, double clock) {
        return new Heard(anchor, tag, Report.NONE, Report.NONE, Report.NONE, range, 0, clock, NO_SEQUENCE);
    }

    /** Of the radios that have clocks, those that range are tags. */
    String ownerOfClock() {
        return Double.isNaN(range) ? anchor : tag;
    }

    /** The same report, when it has been held up for so many seconds more. */
    public Heard olderBy(double seconds) {
        return new Heard(anchor, tag, rssi, azimuth, elevation, range, age + seconds, clock, sequence);
    }

    /** The report, given the time at which its frame arrived. */
    public Report arrivedAt(double time) {
        return new Report(time - age, anchor, tag, rssi, azimuth, elevation, range);
    }
}
