package org.sinkd.tracking.auto;

/** Shares the particles among the tags, so that a crowd costs about as much time and memory as 200 tags. */
final class Budget {
    static final int MOST_PER_TAG = 1024;

    /** For a search of the whole area. */
    static final int MOST_IN_SEARCH = 4 * MOST_PER_TAG;

    private static final int FEWEST_PER_TAG = 128;
    private static final int TOTAL = 200 * MOST_PER_TAG;

    /** A cloud changes its size by this many at a time, and so seldom. */
    private static final int STEP = 64;

    private double period = Double.NaN;
    private int tagsNow;
    private int tagsBefore;

    /** Each tracker calls this once in each period. */
    void count(double time) {
        if (time != period) {
            period = time;
            tagsBefore = tagsNow;
            tagsNow = 0;
        }
        tagsNow++;
    }

    /** A likelihood of RSSI alone is broad, and half as many particles cover it. */
    int perTag(boolean rssiAlone) {
        int share = TOTAL / tags() / (rssiAlone ? 2 : 1) / STEP * STEP;
        return Math.max(FEWEST_PER_TAG, Math.min(MOST_PER_TAG, share));
    }

    boolean isCrowded() {
        return perTag(true) < MOST_PER_TAG;
    }

    int perSearch() {
        return Math.max(MOST_PER_TAG, perTag(false) * (MOST_IN_SEARCH / MOST_PER_TAG));
    }

    private int tags() {
        return Math.max(1, Math.max(tagsNow, tagsBefore));
    }
}
