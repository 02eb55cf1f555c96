package org.sinkd.tracking.auto;

import org.sinkd.core.Kind;

/**
 * The errors of one observation by a precise radio, as a mixture of Gaussians. Most readings take the direct path, and
 * a few slip either way. A range may also come by a near or a far echo, which reads long and never short.
 */
final class Echoes {
    /** The shares of readings that slip, and of ranges that come by each kind of echo. */
    private static final double SLIP = 0.03;

    private static final double ECHO = 0.1;

    /** The density of wild readings, per deviation of the sensor. */
    private static final double WILD = 0.0002;

    private final Part[] parts;
    private final double wild;

    private record Part(double peak, double mean, double precision) {
        static Part of(double share, double mean, double variance) {
            return new Part(share / Math.sqrt(2 * Math.PI * variance), mean, 1 / variance);
        }
    }

    /**
     * A residual's density, and the first two derivatives of its logarithm with their signs turned. They are what a
     * Kalman update needs (Masreliez 1975); for one Gaussian they are residual / variance and 1 / variance.
     */
    record Verdict(double density, double pull, double stiffness) {}

    /** The belief's own doubt widens every part by this variance. */
    Echoes(Observation observation, double doubt) {
        double direct = doubt + observation.variance() / observation.weight();
        double deviation = observation.sensor().deviation();
        double echo = observation.sensor().kind() == Kind.RANGE ? ECHO : 0;
        this.wild = WILD / deviation;
        this.parts = new Part[] {
            Part.of(1 - SLIP - 2 * echo, 0, direct),
            Part.of(SLIP, 0, direct + 9 * deviation * deviation),
            Part.of(echo, 0.6, direct + 0.3 * 0.3), // metres
            Part.of(echo, 2, direct + 0.9 * 0.9)
        };
    }

    /** For particles: to within 1 %. */
    float density(float residual) {
        double density = wild;
        for (Part part : parts) {
            double offset = residual - part.mean();
            density += part.peak() * Quick.decay((float) (offset * offset * part.precision() / 2));
        }
        return (float) density;
    }

    Verdict judge(double residual) {
        double density = wild;
        double pull = 0;
        double curvature = 0;
        for (Part part : parts) {
            double slope = (residual - part.mean()) * part.precision();
            double share = part.peak() * Math.exp(-slope * (residual - part.mean()) / 2);
            density += share;
            pull += share * slope;
            curvature += share * (part.precision() - slope * slope);
        }
        pull /= density;
        return new Verdict(density, pull, curvature / density + pull * pull);
    }
}
