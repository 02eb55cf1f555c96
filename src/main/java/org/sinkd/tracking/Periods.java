package org.sinkd.tracking;

/**
 * Divides time into numbered periods; period n ends at n times the length, and includes its end. It counts in whole
 * microseconds, so that rounding never moves a report across a boundary.
 */
record Periods(long micros) {
    /** Seconds. A report from up to this long before a period may still count in it. */
    private static final double LATEST_RESTAMP = 2;

    static Periods of(double seconds) {
        return new Periods(Math.round(seconds * 1e6));
    }

    long containing(double time) {
        return -Math.floorDiv(-Math.round(time * 1e6), micros);
    }

    double end(long period) {
        return period * micros / 1e6;
    }

    boolean canRestamp(double time, long period) {
        return start(period) - time <= LATEST_RESTAMP;
    }

    /** A time just inside a period. */
    double start(long period) {
        return ((period - 1) * micros + 1000) / 1e6;
    }
}
