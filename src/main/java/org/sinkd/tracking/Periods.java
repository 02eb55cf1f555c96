package org.sinkd.tracking;

/**
 * Divides time into numbered periods; period n ends at n times the length, and includes its end. It counts in whole
 * microseconds, so that rounding never moves a report across a boundary.
 */
record Periods(long micros) {
    /** Seconds; later times would lose their microseconds. */
    static final double LATEST = 9e9;

    static Periods of(double seconds) {
        return new Periods(Math.round(seconds * 1e6));
    }

    long containing(double time) {
        return -Math.floorDiv(-Math.round(time * 1e6), micros);
    }

    double end(long period) {
        return period * micros / 1e6;
    }

    /** A time just inside a period. */
    double start(long period) {
        return ((period - 1) * micros + 1000) / 1e6;
    }
}
