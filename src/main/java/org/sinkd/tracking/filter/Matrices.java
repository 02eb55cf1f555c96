package org.sinkd.tracking.filter;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sinkd.core.Covariance;

/** EJML's operations as expressions, each of which makes a new matrix. */
final class Matrices {
    private Matrices() {}

    static DMatrixRMaj plus(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.add(a, b, null);
    }

    static DMatrixRMaj minus(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.subtract(a, b, null);
    }

    static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, null);
    }

    static DMatrixRMaj transposed(DMatrixRMaj a) {
        return CommonOps_DDRM.transpose(a, null);
    }

    /** The covariance of a linear map's result: {@code map * covariance * map'}. */
    static DMatrixRMaj mapped(DMatrixRMaj map, DMatrixRMaj covariance) {
        return CommonOps_DDRM.multTransB(times(map, covariance), map, null);
    }

    /** {@code a⁻¹ b}; zero if {@code a} is singular, so that a step or a gain made from it changes nothing. */
    static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj solution = b.createLike();
        boolean solved = CommonOps_DDRM.solve(a, b, solution) && Double.isFinite(CommonOps_DDRM.elementSum(solution));
        return solved ? solution : b.createLike();
    }

    /** The 2 by 2 block that starts at this place on the diagonal. */
    static Covariance block(DMatrixRMaj covariance, int at) {
        return new Covariance(covariance.get(at, at), covariance.get(at, at + 1), covariance.get(at + 1, at + 1));
    }

    static DMatrixRMaj of(Covariance covariance) {
        return new DMatrixRMaj(2, 2, true, covariance.xx(), covariance.xy(), covariance.xy(), covariance.yy());
    }
}
