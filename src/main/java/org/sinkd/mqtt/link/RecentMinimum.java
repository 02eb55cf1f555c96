package org.sinkd.mqtt.link;

/**
 * The least sample of the last half minute to minute. Queues only ever add delay, so the least delay is the true one.
 */
public final class RecentMinimum {
    private static final double WINDOW = 30;

    private double windowStart = Double.NEGATIVE_INFINITY;
    private double current = Double.POSITIVE_INFINITY;
    private double previous = Double.POSITIVE_INFINITY;

    /** Takes a sample at a time in seconds, and returns the minimum. */
    public double add(double sample, double now) {
        if (now - windowStart >= WINDOW) {
            previous = now - windowStart < 2 * WINDOW ? current : Double.POSITIVE_INFINITY;
            current = Double.POSITIVE_INFINITY;
            windowStart = now;
        }
        current = Math.min(current, sample);
        return Math.min(current, previous);
    }
}
