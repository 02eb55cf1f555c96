package org.sinkd.evaluation;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.site.Site;

/**
 * The recursion of the posterior Cramér-Rao bound: a Kalman filter's covariance, linearised on the true path. The
 * state is x, y, vx and vy of each mover, and then any steady errors.
 */
final class Uncertainty {
    private static final int PER_MOVER = 4;

    private final int movers;
    private final double processNoise;
    private DMatrixRMaj covariance;

    Uncertainty(Site site, int movers) {
        this.movers = movers;
        this.processNoise = site.tracking().processNoise();
        covariance = new DMatrixRMaj(PER_MOVER * movers, PER_MOVER * movers);
        for (int i = 0; i < PER_MOVER * movers; i++) {
            double deviation =
                    i % PER_MOVER < 2 ? site.area().diagonal() : site.tags().maxSpeed();
            covariance.set(i, i, deviation * deviation);
        }
    }

    /** Adds an unknown to the state, and returns its index. */
    int addError(double variance) {
        int index = covariance.numRows;
        DMatrixRMaj larger = new DMatrixRMaj(index + 1, index + 1);
        CommonOps_DDRM.insert(covariance, larger, 0, 0);
        larger.set(index, index, variance);
        covariance = larger;
        return index;
    }

    /** Lets an error keep this share of its value, and take a new part that would restore the given variance. */
    void fade(int error, double kept, double variance) {
        addMultiple(error, error, kept - 1);
        covariance.add(error, error, (1 - kept * kept) * variance);
    }

    /** Constant velocity, disturbed by white acceleration. */
    void advance(double seconds) {
        for (int mover = 0; mover < movers; mover++) {
            for (int position = PER_MOVER * mover; position < PER_MOVER * mover + 2; position++) {
                int velocity = position + 2;
                addMultiple(position, velocity, seconds);
                covariance.add(position, position, processNoise * seconds * seconds * seconds / 3);
                covariance.add(position, velocity, processNoise * seconds * seconds / 2);
                covariance.add(velocity, position, processNoise * seconds * seconds / 2);
                covariance.add(velocity, velocity, processNoise * seconds);
            }
        }
    }

    /** Takes in a reading that has a gradient by each mover's position, some errors of the state, and noise. */
    void observe(List<Point> gradients, List<Integer> errors, double noiseVariance) {
        DMatrixRMaj row = new DMatrixRMaj(covariance.numRows, 1);
        for (int mover = 0; mover < movers; mover++) {
            row.set(PER_MOVER * mover, gradients.get(mover).x());
            row.set(PER_MOVER * mover + 1, gradients.get(mover).y());
        }
        errors.forEach(error -> row.set(error, 1));
        DMatrixRMaj shared = CommonOps_DDRM.mult(covariance, row, null);
        double total = VectorVectorMult_DDRM.innerProd(row, shared) + noiseVariance;
        // Scaled before the product, so that rounding leaves the matrix symmetric.
        CommonOps_DDRM.scale(1 / Math.sqrt(total), shared);
        VectorVectorMult_DDRM.rank1Update(-1, covariance, shared, shared);
    }

    Covariance position(int mover) {
        int x = PER_MOVER * mover;
        return new Covariance(covariance.get(x, x), covariance.get(x, x + 1), covariance.get(x + 1, x + 1));
    }

    /** The covariance after {@code state[to] += factor * state[from]}, in linear time. */
    private void addMultiple(int to, int from, double factor) {
        for (int i = 0; i < covariance.numRows; i++) {
            covariance.add(to, i, factor * covariance.get(from, i));
        }
        for (int i = 0; i < covariance.numRows; i++) {
            covariance.add(i, to, factor * covariance.get(i, from));
        }
    }
}
