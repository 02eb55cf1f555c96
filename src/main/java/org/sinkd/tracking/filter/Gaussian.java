package org.sinkd.tracking.filter;

import static org.sinkd.tracking.filter.Matrices.mapped;
import static org.sinkd.tracking.filter.Matrices.minus;
import static org.sinkd.tracking.filter.Matrices.plus;
import static org.sinkd.tracking.filter.Matrices.solve;
import static org.sinkd.tracking.filter.Matrices.times;
import static org.sinkd.tracking.filter.Matrices.transposed;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sinkd.core.Point;
import org.sinkd.tracking.Estimate;

/** A belief about the state [x, y, vx, vy]. Nothing changes its matrices once it holds them. */
public record Gaussian(DMatrixRMaj mean, DMatrixRMaj covariance) {
    public static final int SIZE = 4;

    /** A belief whose position and velocity have independent errors. */
    public static Gaussian of(Located place, Point velocity, double velocityVariance) {
        Point at = place.position();
        DMatrixRMaj covariance = CommonOps_DDRM.diag(0, 0, velocityVariance, velocityVariance);
        CommonOps_DDRM.insert(Matrices.of(place.covariance()), covariance, 0, 0);
        return new Gaussian(new DMatrixRMaj(new double[] {at.x(), at.y(), velocity.x(), velocity.y()}), covariance);
    }

    public Point position() {
        return new Point(mean.get(0), mean.get(1));
    }

    public Point velocity() {
        return new Point(mean.get(2), mean.get(3));
    }

    public Located located() {
        return new Located(position(), Matrices.block(covariance, 0));
    }

    public Estimate estimate(double time, String label) {
        return new Estimate(time, position(), velocity(), Matrices.block(covariance, 0), label);
    }

    /** The Kalman update. Independent constraints can be taken one by one, which needs no inverse. */
    public Gaussian updated(List<Constraint> constraints) {
        Gaussian belief = this;
        for (Constraint constraint : constraints) {
            belief = belief.updated(constraint);
        }
        return belief;
    }

    /** In Joseph's form, which keeps the covariance positive however precise the measurement. */
    private Gaussian updated(Constraint constraint) {
        Point gradient = constraint.gradient();
        DMatrixRMaj row = new DMatrixRMaj(1, SIZE, true, gradient.x(), gradient.y(), 0, 0);
        DMatrixRMaj gain = times(covariance, transposed(row));
        CommonOps_DDRM.divide(gain, times(row, gain).get(0) + constraint.variance());
        DMatrixRMaj moved = CommonOps_DDRM.add(mean, constraint.residual(position()), gain, null);
        DMatrixRMaj narrowed = mapped(minus(CommonOps_DDRM.identity(SIZE), times(gain, row)), covariance);
        CommonOps_DDRM.multAddTransB(constraint.variance(), gain, gain, narrowed);
        return new Gaussian(moved, narrowed);
    }

    /** The belief once a solver has found the position's posterior; the velocity follows by its correlation. */
    public Gaussian given(Located posterior) {
        Located prior = located();
        DMatrixRMaj before = Matrices.of(prior.covariance());
        DMatrixRMaj gain = transposed(solve(before, CommonOps_DDRM.extract(covariance, 0, 2, 0, SIZE)));
        Point shift = posterior.position().minus(prior.position());
        return revised(
                gain,
                new DMatrixRMaj(new double[] {shift.x(), shift.y()}),
                minus(Matrices.of(posterior.covariance()), before));
    }

    /** The belief after a change in the mean and covariance of something on which it depends by this gain. */
    Gaussian revised(DMatrixRMaj gain, DMatrixRMaj meanChange, DMatrixRMaj covarianceChange) {
        return new Gaussian(plus(mean, times(gain, meanChange)), plus(covariance, mapped(gain, covarianceChange)));
    }
}
