package org.sinkd.tracking.filter;

import static org.sinkd.tracking.filter.Matrices.mapped;
import static org.sinkd.tracking.filter.Matrices.plus;
import static org.sinkd.tracking.filter.Matrices.times;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sinkd.site.Area;
import org.sinkd.site.Site;

/**
 * Nearly constant velocity within an area: Tomic et al. 2019, (6) and (21).
 *
 * @param intensity q, of the white acceleration, in m²/s³
 * @param maxSpeed the bound on each component of the velocity, in m/s
 */
public record Motion(double intensity, Area area, double maxSpeed) {
    public static Motion of(Site site) {
        return new Motion(
                site.tracking().processNoise(), site.area(), site.tags().maxSpeed());
    }

    public Gaussian predict(Gaussian belief, double seconds) {
        DMatrixRMaj transition = transition(seconds);
        return new Gaussian(
                times(transition, belief.mean()), plus(mapped(transition, belief.covariance()), noise(seconds)));
    }

    /** The least value that a component of the state can take. */
    public double lowest(int component) {
        return component == 0 ? area.min().x() : component == 1 ? area.min().y() : -maxSpeed;
    }

    public double highest(int component) {
        return component == 0 ? area.max().x() : component == 1 ? area.max().y() : maxSpeed;
    }

    public double confined(int component, double value) {
        return Math.max(lowest(component), Math.min(highest(component), value));
    }

    /** The belief with its mean moved within the bounds. */
    public Gaussian confined(Gaussian belief) {
        DMatrixRMaj mean = belief.mean().copy();
        for (int i = 0; i < Gaussian.SIZE; i++) {
            mean.set(i, confined(i, mean.get(i)));
        }
        return new Gaussian(mean, belief.covariance());
    }

    static DMatrixRMaj transition(double seconds) {
        DMatrixRMaj transition = CommonOps_DDRM.identity(Gaussian.SIZE);
        transition.set(0, 2, seconds);
        transition.set(1, 3, seconds);
        return transition;
    }

    /** The covariance that the state gains in so long. */
    public DMatrixRMaj noise(double seconds) {
        double speed = intensity * seconds;
        double both = speed * seconds / 2;
        double place = speed * seconds * seconds / 3;
        return new DMatrixRMaj(
                new double[][] {{place, 0, both, 0}, {0, place, 0, both}, {both, 0, speed, 0}, {0, both, 0, speed}});
    }
}
