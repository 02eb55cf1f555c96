package org.sinkd.tracking.auto;

/** How much stronger a tag is than the model expects, in dB, as its readings show while it is tracked. */
final class Power {
    /** The deviation among tags. */
    static final double SPREAD = 6;

    /** An apparent offset of about this much is as likely the room's doing, and applying it would mislead. */
    private static final double DOUBT = 6;

    /** Squared decibels a second, as a battery fades or a tag goes into a pocket. */
    private static final double DRIFT = 0.001;

    private double estimate;
    private double variance = SPREAD * SPREAD;

    /** What to take off the tag's readings. */
    double offset() {
        double clearness = estimate * estimate / (DOUBT * DOUBT);
        return estimate * (1 - 1 / (1 + clearness * clearness));
    }

    /** What is still unknown of it, in squared decibels. */
    double variance() {
        return variance;
    }

    void drift(double seconds) {
        variance = Math.min(SPREAD * SPREAD, variance + DRIFT * seconds);
    }

    /** Takes in by how much a reading exceeded the model, and the variance of that. */
    void learn(double excess, double noise) {
        double gain = variance / (variance + noise);
        double limit = 3 * Math.sqrt(variance + noise);
        estimate += gain * Math.max(-limit, Math.min(limit, excess - estimate));
        variance *= 1 - gain;
    }
}
