package org.sinkd.tracking.distance;

/** The gain of a recursive Gauss-Newton search for one parameter: Milocco and Boumerdassi, (21) and (24). */
final class AdaptiveGain {
    /** A constant signal would otherwise raise the gain by 1 / forgetting at each reading, until it overflows. */
    private static final double MOST = 1e6;

    private final double forgetting;
    private double gain = 1;

    AdaptiveGain(double forgetting) {
        this.forgetting = forgetting;
    }

    /** The gain for a reading whose prediction error has this derivative by the parameter. */
    double next(double derivative) {
        gain = Math.min(MOST, gain / (forgetting + derivative * derivative * gain));
        return gain;
    }
}
