package org.sinkd.tracking.auto;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sinkd.core.Point;
import org.sinkd.measurement.Link;
import org.sinkd.site.Site;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Motion;

/**
 * An extended Kalman filter with errors as {@link Echoes} has them. It tries each slice on a tag that went on as before
 * and on one that swerved, and merges the two by their evidence, so that a corner is not taken for outliers.
 */
final class KalmanBelief implements Belief {
    /** The process noise per squared top speed, in 1/s, of a tag that stands. */
    private static final double RESTLESSNESS = 0.01;

    /** What the square of its own speed adds to that. */
    private static final double AGILITY = 0.06;

    /** Swerves a second, and the deviation of the change in velocity as a share of the top speed. */
    private static final double SWERVES = 0.1;

    private static final double SWERVE = 0.5;

    /** Seconds over which a velocity fades while observations come, and once they have stopped. */
    private static final double COASTING = 10;

    private static final double SILENT_COASTING = 1;

    /** Seconds. */
    private static final double SILENCE = 1.5;

    private final Site site;
    private final double height;
    private Gaussian state;

    /** Seconds since the last update. */
    private double unheard;

    private record Outcome(Gaussian state, Fit fit) {}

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
        double kept = Math.exp(-seconds / (unheard > SILENCE ? SILENT_COASTING : COASTING));
        DMatrixRMaj mean = moved.mean().copy();
        mean.set(2, kept * mean.get(2));
        mean.set(3, kept * mean.get(3));
        state = new Gaussian(mean, moved.covariance());
    }

    @Override
    public Fit update(List<Observation> observations) {
        Outcome steady = updated(state, observations);
        Outcome swerved = updated(swerved(), observations);
        double odds = Math.min(1, SWERVES * unheard)
                * Math.exp(Math.min(swerved.fit().evidence() - steady.fit().evidence(), 30));
        double share = odds / (1 + odds);
        state = merged(steady.state(), swerved.state(), share);
        unheard = 0;
        return (share < 0.5 ? steady : swerved).fit();
    }

    @Override
    public Gaussian moments() {
        return state;
    }

    /** The state if its velocity jumped at some time since the last update. */
    private Gaussian swerved() {
        double top = site.tags().maxSpeed();
        double seconds = Math.max(unheard, 1e-3);
        DMatrixRMaj jump = new Motion(SWERVE * SWERVE * top * top / seconds, site.area(), top).noise(seconds);
        return new Gaussian(state.mean(), CommonOps_DDRM.add(state.covariance(), jump, null));
    }

    private Outcome updated(Gaussian prior, List<Observation> observations) {
        Gaussian belief = new Gaussian(prior.mean().copy(), prior.covariance().copy());
        double evidence = 0;
        double misfit = 0;
        for (Observation observation : observations) {
            Link link = observation.sensor().link();
            double age = observation.age();
            Point then = belief.position().minus(belief.velocity().times(age));
            Point slope = link.gradient(then.x(), then.y(), height);
            double residual = link.residual(observation.value(), then.x(), then.y(), height);
            DMatrixRMaj row = new DMatrixRMaj(new double[] {slope.x(), slope.y(), -age * slope.x(), -age * slope.y()});
            DMatrixRMaj lever = CommonOps_DDRM.mult(belief.covariance(), row, null);
            double own = CommonOps_DDRM.dot(row, lever);
            Echoes.Verdict verdict = new Echoes(observation, own).judge(residual);
            CommonOps_DDRM.addEquals(belief.mean(), verdict.pull(), lever);
            CommonOps_DDRM.multAddTransB(-verdict.stiffness(), lever, lever, belief.covariance());
            double deviation = observation.sensor().deviation();
            evidence += observation.weight() * Math.log(verdict.density());
            misfit += Math.min(residual * residual / (own + deviation * deviation), Fit.WORST) / observations.size();
        }
        return new Outcome(belief, new Fit(evidence, misfit));
    }

    /** The Gaussian with the mean and covariance of a mixture that has this share of {@code second}. */
    private static Gaussian merged(Gaussian first, Gaussian second, double share) {
        DMatrixRMaj apart = CommonOps_DDRM.subtract(second.mean(), first.mean(), null);
        DMatrixRMaj covariance = CommonOps_DDRM.add(1 - share, first.covariance(), share, second.covariance(), null);
        CommonOps_DDRM.multAddTransB(share * (1 - share), apart, apart, covariance);
        return new Gaussian(CommonOps_DDRM.add(first.mean(), share, apart, null), covariance);
    }
}
