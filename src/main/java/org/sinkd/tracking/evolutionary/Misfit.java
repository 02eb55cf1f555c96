package org.sinkd.tracking.evolutionary;

import java.util.List;
import org.sinkd.core.Point;
import org.sinkd.tracking.filter.Observation;

/** The maximum-likelihood cost of a position: Caceres Najarro et al., (4), with angles compared the short way round. */
final class Misfit {
    private final Observation[] observations;
    private final double[] weights;

    /** Each observation is weighted by its variance near this place. */
    Misfit(List<Observation> observations, Point near) {
        this.observations = observations.toArray(Observation[]::new);
        this.weights = observations.stream()
                .mapToDouble(observation -> 1 / observation.variance(near))
                .toArray();
    }

    double at(double x, double y) {
        double sum = 0;
        for (int i = 0; i < observations.length; i++) {
            double residual = observations[i].residual(x, y);
            sum += weights[i] * residual * residual;
        }
        return sum;
    }
}
