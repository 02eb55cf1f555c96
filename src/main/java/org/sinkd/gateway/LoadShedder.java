package org.sinkd.gateway;

import java.util.function.DoubleSupplier;

/**
 * Keeps the engine from falling behind. Its thread runs up a debt while it works more than its share of the time, and
 * skips periods, for all tags alike, until that is paid. Shedding reports alone would save little: a tag that is not
 * heard still has to be moved on and published.
 */
final class LoadShedder {
    /** Of the time. The rest is for the readers and the publisher, which may be on the same core. */
    private static final double SHARE = 0.8;

    /** Seconds of debt that are borne, and the most that is remembered. */
    private static final double CREDIT = 1;

    private static final double MOST_DEBT = 2;

    /** The debt of one stretch of work, which may have been a pause of the whole machine. */
    private static final double MOST_AT_ONCE = 0.8;

    /** Seconds after which a period runs, even if merely taking reports in leaves no time. */
    private static final double LONGEST_SKIP = 10;

    /** Seconds over which the load is averaged. */
    private static final double MEMORY = 5;

    private final DoubleSupplier stopwatch;
    private double then;
    private double debt;
    private double load;
    private double skippingSince = Double.NaN;
    private long skipped;

    /** @param stopwatch in seconds */
    LoadShedder(DoubleSupplier stopwatch) {
        this.stopwatch = stopwatch;
        this.then = stopwatch.getAsDouble();
    }

    /** The thread has rested since the last call. */
    void rested() {
        account(0);
    }

    /** The thread has worked since the last call. */
    void worked() {
        account(1);
    }

    /** Whether to run the period that is closing. */
    boolean admitsPeriod() {
        worked();
        if (debt <= CREDIT || then - skippingSince >= LONGEST_SKIP) {
            skippingSince = Double.NaN;
            return true;
        }
        if (Double.isNaN(skippingSince)) {
            skippingSince = then;
        }
        skipped++;
        return false;
    }

    long skippedPeriods() {
        return skipped;
    }

    /** The share of the last few seconds for which the thread was busy. */
    double load() {
        return load;
    }

    private void account(double busy) {
        double now = stopwatch.getAsDouble();
        double elapsed = now - then;
        then = now;
        debt = Math.max(0, Math.min(MOST_DEBT, debt + Math.min(MOST_AT_ONCE, (busy - SHARE) * elapsed)));
        load = busy + (load - busy) * Math.exp(-elapsed / MEMORY);
    }
}
