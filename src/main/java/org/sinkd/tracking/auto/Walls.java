package org.sinkd.tracking.auto;

/**
 * The errors of ranges on a site that was never surveyed. A clear path reads true; a blocked one reads long, by more
 * the farther it is. Indoors, far paths are mostly blocked; how open this site is, the tag's own ranges teach.
 */
final class Walls {
    /** Metres over which the chance of a clear path indoors falls to 1/e. */
    private static final float CLEAR_RUN = 8;

    /** A blocked path's mean excess: in metres, and per metre of distance. */
    private static final float EXCESS = 0.5f;

    private static final float EXCESS_PER_METRE = 1;

    /** The density of readings that are wrong either way, per metre. */
    private static final float WILD = 0.001f;

    /** The share of the running average that each far range replaces. */
    private static final float LEARNING = 0.02f;

    /** Shares of far ranges that read true: up to the first a site counts as walled, and from the second as open. */
    private static final float WALLED = 0.7f;

    private static final float OPEN = 0.95f;

    private float readingTrue = 0.5f;

    /** The chance that a path is clear however long it is. */
    private float open;

    /** The density of a residual, in metres, given the deviation of a clear path's. */
    float density(float measured, float residual, float deviation) {
        float distance = measured - residual;
        float clear = open + (1 - open) * Quick.decay(distance / CLEAR_RUN);
        float excess = EXCESS + EXCESS_PER_METRE * Math.abs(distance);
        // An exponential tail, whose start the noise blurs into a logistic step.
        float blur = Quick.decay(1.7f * Math.abs(residual) / deviation);
        float blocked = (residual > 0 ? Quick.decay(residual / excess) : blur) / ((1 + blur) * excess);
        float direct = 0.4f * Quick.decay(residual * residual / (2 * deviation * deviation)) / deviation;
        return clear * direct + (1 - clear) * blocked + WILD;
    }

    /** Takes in a residual that the tracker's own doubt widens to this deviation. */
    void learn(double measured, double residual, double deviation) {
        if (measured - residual > CLEAR_RUN) {
            readingTrue += LEARNING * ((residual < 2 * deviation ? 1 : 0) - readingTrue);
            open = OPEN * Math.max(0, Math.min(1, (readingTrue - WALLED) / (OPEN - WALLED)));
        }
    }
}
