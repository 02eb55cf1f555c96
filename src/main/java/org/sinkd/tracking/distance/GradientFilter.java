package org.sinkd.tracking.distance;

import java.util.function.DoubleUnaryOperator;

/**
 * Moves the distance down the slope of the squared prediction error: Milocco and Boumerdassi, algorithms 1 and 2. It
 * starts from the first reading, since from the paper's 1 m it may never arrive.
 */
final class GradientFilter implements DistanceFilter {
    /** Metres; the algorithms' floor. */
    private static final double NEAREST = 1;

    private final PowerLaw law;
    private final DoubleUnaryOperator gain;
    private double distance = Double.NaN;

    private GradientFilter(PowerLaw law, DoubleUnaryOperator gain) {
        this.law = law;
        this.gain = gain;
    }

    /** A fixed gain, (17). */
    static GradientFilter leastMeanSquares(PowerLaw law, double step) {
        return new GradientFilter(law, derivative -> step);
    }

    /** A gain that follows the cost's curvature, (20) with its sign corrected. */
    static GradientFilter gaussNewton(PowerLaw law, double forgetting) {
        return new GradientFilter(law, new AdaptiveGain(forgetting)::next);
    }

    @Override
    public double next(double rssi) {
        if (Double.isNaN(distance)) {
            distance = Math.max(NEAREST, law.likeliest(rssi));
        }
        double error = rssi - law.pathLoss().reading(distance);
        double derivative = -law.pathLoss().slope(distance);
        double moved = distance - gain.applyAsDouble(derivative) * derivative * error;
        distance = Math.max(NEAREST, Math.min(PowerLaw.FARTHEST, moved));
        return distance;
    }
}
