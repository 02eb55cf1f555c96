package org.sinkd.tracking.distance;

/**
 * The minimum prediction error filter: Milocco and Boumerdassi, algorithm 3. It smooths the power with a first-order
 * filter, and tunes that filter's memory so as to predict each reading as well as it can.
 */
final class PredictionErrorFilter implements DistanceFilter {
    private final PowerLaw law;
    private final AdaptiveGain gain;

    /** The paper's theta: 0 follows each reading, and 1 never moves. */
    private double memory = 0.5;

    private double lastRssi = Double.NaN;
    private double lastError;
    private double lastDerivative;

    PredictionErrorFilter(PowerLaw law, double forgetting) {
        this.law = law;
        this.gain = new AdaptiveGain(forgetting);
    }

    @Override
    public double next(double rssi) {
        double change = Double.isNaN(lastRssi) ? 0 : rssi - lastRssi;
        double tuned = Math.abs(memory - gain.next(derivative()) * derivative() * error(change)); // (25)
        memory = tuned > 1 ? 1 / tuned : tuned;

        // The error and its derivative are taken again, with the new memory.
        double error = error(change);
        lastDerivative = derivative();
        lastError = error;
        lastRssi = rssi;

        double noise = memory * error;
        double variance = (1 - 2 * memory) * noise * noise + noise * noise; // (29)
        return law.unbiased(law.bounded(rssi - noise), variance); // (22)
    }

    /** The prediction error, (26). */
    private double error(double change) {
        return change + memory * lastError;
    }

    /** Its derivative by the memory, (27). */
    private double derivative() {
        return lastError + memory * lastDerivative;
    }
}
