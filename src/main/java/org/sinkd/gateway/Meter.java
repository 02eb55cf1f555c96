package org.sinkd.gateway;

/** How fast a total has been rising of late. */
final class Meter {
    /** Seconds; the time constant of the smoothing. */
    private static final double MEMORY = 5;

    private double then = Double.NaN;
    private long totalThen;
    private double recentCount;
    private double recentTime;

    /** Per second. */
    double rate(double now, long total) {
        if (now > then) {
            double kept = Math.exp((then - now) / MEMORY);
            recentCount = kept * recentCount + (total - totalThen);
            recentTime = kept * recentTime + (now - then);
        }
        then = now;
        totalThen = total;
        return recentTime > 0 ? recentCount / recentTime : 0;
    }
}
