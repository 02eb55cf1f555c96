package org.sinkd.tracking.auto;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.sinkd.core.Point;
import org.sinkd.measurement.Link;
import org.sinkd.site.Site;
import org.sinkd.tracking.filter.Constraint;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Motion;

/** An extended Kalman filter that takes each observation only as far as it is probably no outlier. */
final class KalmanBelief implements Belief {
    /** The process noise per squared top speed, in 1/s, of a tag that stands. */
    private static final double RESTLESSNESS = 0.015;

    /** What the square of its own speed adds to that. */
    private static final double AGILITY = 0.1;

    /** Seconds over which a velocity fades while observations come, and once they have stopped. */
    private static final double FADING = 10;

    private static final double FADING_IN_SILENCE = 1;

    /** Seconds. */
    private static final double SILENCE = 1.5;

    /** The density of outliers, per deviation of the sensor. */
    private static final double OUTLIERS = 0.002;

    private final Site site;
    private final double height;
    private Gaussian state;
    private double unheard;

    KalmanBelief(Site site, double height, Gaussian state) {
        this.site = site;
        this.height = height;
        this.state = state;
    }

    @Override
    public void move(double seconds) {
        double top = site.tags().maxSpeed();
        double speed = state.velocity().length();
        Motion motion = new Motion(RESTLESSNESS * top * top + AGILITY * speed * speed, site.area(), top);
        Gaussian moved = motion.confined(motion.predict(state, seconds));
        unheard += seconds;
        double kept = Math.exp(-seconds / (unheard > SILENCE ? FADING_IN_SILENCE : FADING));
        DMatrixRMaj mean = moved.mean().copy();
        mean.set(2, kept * mean.get(2));
        mean.set(3, kept * mean.get(3));
        state = new Gaussian(mean, moved.covariance());
    }

    @Override
    public Fit update(List<Observation> observations) {
        unheard = 0;
        double evidence = 0;
        double misfit = 0;
        for (Observation observation : observations) {
            Link link = observation.sensor().link();
            Point then = state.position().minus(state.velocity().times(observation.age()));
            Point gradient = link.gradient(then.x(), then.y(), height);
            double residual = link.residual(observation.value(), then.x(), then.y(), height);
            double own = state.located().covariance().along(gradient.x(), gradient.y());
            double variance = own + observation.variance() / observation.weight();
            double squared = residual * residual / variance;
            double deviation = observation.sensor().deviation();
            double sound = Math.exp(-squared / 2) / Math.sqrt(2 * Math.PI * variance);
            double density = sound + OUTLIERS / deviation;
            if (sound > 1e-6 * density) {
                // This variance scales the gain by the probability that the observation is sound.
                double doubted = variance * density / sound - own;
                state = state.updated(List.of(Constraint.through(state.position(), gradient, residual, doubted)));
            }
            evidence += observation.weight() * Math.log(density);
            misfit += Math.min(residual * residual / (own + deviation * deviation), Fit.WORST) / observations.size();
        }
        return new Fit(evidence, misfit);
    }

    @Override
    public Gaussian moments() {
        return state;
    }
}
