package org.sinkd.tracking.distance;

import org.sinkd.measurement.PathLoss;
import org.sinkd.measurement.Response;

/** An anchor's path loss, read backwards: Milocco and Boumerdassi, section 2. */
record PowerLaw(Response pathLoss) {
    /** Metres. */
    static final double FARTHEST = 100_000;

    /** The nearest power that some distance explains, so that an absurd reading overflows no filter. */
    double bounded(double rssi) {
        return Math.max(pathLoss.reading(FARTHEST), Math.min(pathLoss.reading(PathLoss.NEAREST), rssi));
    }

    /** The maximum-likelihood distance, (5). */
    double likeliest(double rssi) {
        return Math.max(PathLoss.NEAREST, pathLoss.truth(rssi));
    }

    /** The distance without the bias that a power error of this variance, in dB², would give it: (8). */
    double unbiased(double rssi, double variance) {
        double distance = likeliest(rssi);
        double nepersPerDb = 1 / (pathLoss.slope(distance) * distance);
        return Math.max(PathLoss.NEAREST, distance * Math.exp(-nepersPerDb * nepersPerDb * variance / 2));
    }
}
