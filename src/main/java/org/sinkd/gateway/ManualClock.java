package org.sinkd.gateway;

/** Clocks that move only when told to. */
public final class ManualClock implements HostClock {
    private double monotonic;
    private double wallAhead;

    /** @param wall seconds since 1970 */
    public ManualClock(double wall) {
        this.wallAhead = wall;
    }

    public synchronized void advance(double seconds) {
        monotonic += seconds;
    }

    /** Sets the wall clock alone, as NTP or an operator does. */
    public synchronized void stepWall(double seconds) {
        wallAhead += seconds;
    }

    @Override
    public synchronized double monotonic() {
        return monotonic;
    }

    /** These clocks wait for the engine, so it is never short of time. */
    @Override
    public double stopwatch() {
        return 0;
    }

    @Override
    public synchronized double wall() {
        return monotonic + wallAhead;
    }
}
