package org.sinkd.tracking.auto;

import java.util.List;
import org.sinkd.tracking.filter.Gaussian;

/** What is known of a tag's position and velocity. */
sealed interface Belief permits ParticleBelief, KalmanBelief {
    /**
     * How well a slice's observations agreed with the belief before them.
     *
     * @param evidence their log-density
     * @param misfit their mean squared error in deviations; about 1 when all is well
     */
    record Fit(double evidence, double misfit) {
        /** One wild reading must not outweigh the others. */
        static final double WORST = 9;
    }

    void move(double seconds);

    Fit update(List<Observation> observations);

    Gaussian moments();
}
