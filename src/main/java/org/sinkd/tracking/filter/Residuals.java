package org.sinkd.tracking.filter;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.site.Area;

/** A least-squares problem whose unknowns are one or more positions. */
public interface Residuals {
    /** A column of expected minus measured values, each in units of its deviation. */
    DMatrixRMaj values(List<Point> at);

    /** Their derivatives: a row per value, and columns for the first position's x and y, then the second's. */
    DMatrixRMaj jacobian(List<Point> at);

    /** The sum of the squared values. */
    default double cost(List<Point> at) {
        DMatrixRMaj values = values(at);
        double sum = 0;
        for (int i = 0; i < values.numRows; i++) {
            sum += values.get(i) * values.get(i);
        }
        return sum;
    }

    /**
     * Each position with its covariance: the inverse of the information there. Being inside the area counts as
     * information too, so that there is an answer however few the measurements.
     */
    default List<Located> located(List<Point> at, Area area) {
        DMatrixRMaj jacobian = jacobian(at);
        DMatrixRMaj information = CommonOps_DDRM.multTransA(jacobian, jacobian, null);
        Covariance anywhere = Located.anywhereIn(area).covariance();
        for (int i = 0; i < information.numRows; i++) {
            // The slight growth keeps the inverse positive beside a measurement of enormous weight.
            information.add(i, i, 1e-12 * information.get(i, i) + 1 / (i % 2 == 0 ? anywhere.xx() : anywhere.yy()));
        }
        DMatrixRMaj covariance = Matrices.solve(information, CommonOps_DDRM.identity(information.numRows));
        return IntStream.range(0, at.size())
                .mapToObj(i -> new Located(at.get(i), Matrices.block(covariance, 2 * i)))
                .toList();
    }
}
