package org.sinkd.gateway;

import java.util.OptionalDouble;

/**
 * The engine's time. It starts at the wall clock and then follows the monotonic one, so that setting the clock neither
 * ages nor freezes a track. Times that leave the daemon are moved back onto the wall clock.
 */
final class Timeline {
    /** Seconds. NTP slews both clocks alike, so they differ by more than this only after a step. */
    private static final double SMALLEST_STEP = 0.1;

    private final HostClock host;
    private volatile double origin;
    private volatile double wallAhead;

    Timeline(HostClock host) {
        this.host = host;
        this.origin = host.wall() - host.monotonic();
    }

    double now() {
        return origin + host.monotonic();
    }

    double toWall(double time) {
        return wallAhead == 0 ? time : toMillisecond(time + wallAhead);
    }

    /**
     * Follows a step of the wall clock, if there was one, and returns its size. The engine's time skips ahead by less
     * than a period, so that fixes still fall on the wall clock's multiples of the period.
     */
    synchronized OptionalDouble followWall(double period) {
        double before = now();
        double wall = host.wall();
        boolean preempted = now() - before > SMALLEST_STEP / 2;
        double step = wall - before - wallAhead;
        if (preempted || Math.abs(step) < SMALLEST_STEP) {
            return OptionalDouble.empty();
        }
        double wholePeriods = Math.floor((wall - before) / period) * period;
        origin += wall - before - wholePeriods;
        wallAhead = wholePeriods;
        return OptionalDouble.of(step);
    }

    /** Rounds a time to what a recording and a payload can hold exactly. */
    static double toMillisecond(double time) {
        return Math.rint(time * 1e3) / 1e3;
    }
}
