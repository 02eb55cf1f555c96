package org.sinkd.demo;

import java.util.Arrays;

/** A histogram of delays, to the millisecond. */
final class Latencies {
    /** Milliseconds; longer delays count as this. */
    private static final int LONGEST = 60_000;

    private final long[] counts = new long[LONGEST + 1];

    synchronized void add(long milliseconds) {
        counts[(int) Math.max(0, Math.min(LONGEST, milliseconds))]++;
    }

    synchronized long count() {
        return Arrays.stream(counts).sum();
    }

    /** The milliseconds within which this share of the delays lie. */
    synchronized int quantile(double share) {
        double wanted = share * count();
        int milliseconds = 0;
        for (long seen = counts[0]; seen < wanted; seen += counts[milliseconds]) {
            milliseconds++;
        }
        return milliseconds;
    }
}
