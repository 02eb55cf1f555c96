package org.sinkd.gateway;

import org.sinkd.core.Ids;
import org.sinkd.core.Report;

/**
 * Keeps the engine from falling behind. While its thread has no time to spare, tags take turns: each is heard, by all
 * its anchors, in the same share of the periods, and coasts through the rest.
 */
final class LoadShedder {
    /** Seconds over which the load is judged. */
    private static final double WINDOW = 2;

    private static final double SATURATED = 0.9;
    private static final double COMFORTABLE = 0.6;
    private static final double CUT = 0.6;
    private static final double RECOVERY = 1.25;
    private static final double LEAST_SHARE = 0.001;

    /** Steps of the golden ratio spread a tag's turns evenly, whatever the share. */
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    /** Of the periods, in which each tag is heard. */
    private double share = 1;

    private double load;
    private double busy;
    private double elapsed;

    /** The engine's thread has worked for so many seconds, and rested for so many. */
    void account(double worked, double rested) {
        busy += worked;
        elapsed += worked + rested;
        if (elapsed < WINDOW) {
            return;
        }
        // One saturated window may be a pause of the whole machine, or the compiler warming up.
        boolean wasSaturated = load > SATURATED;
        load = busy / elapsed;
        if (load > SATURATED && wasSaturated) {
            share = Math.max(LEAST_SHARE, share * CUT);
        } else if (load < COMFORTABLE) {
            share = Math.min(1, share * Math.max(RECOVERY, COMFORTABLE / Math.max(load, 0.1)));
        }
        busy = 0;
        elapsed = 0;
    }

    boolean admits(Report report, double period) {
        if (share == 1) {
            return true;
        }
        long turn = Ids.stableHash(report.tag()) + (long) Math.ceil(report.time() / period);
        return ((turn * GOLDEN_RATIO) >>> 11) * 0x1p-53 < share;
    }

    /** The share of the last window for which the engine's thread was busy. */
    double load() {
        return load;
    }
}
