package org.sinkd.tracking.emitters;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.sinkd.core.Point;
import org.sinkd.tracking.filter.Constraint;
import org.sinkd.tracking.filter.Residuals;

/** The cost of the emitters' positions: a row per anchor, and then two for each emitter's expectation. */
record Posterior(Evidence evidence, List<Expectation> expectations) implements Residuals {
    @Override
    public DMatrixRMaj values(List<Point> at) {
        DMatrixRMaj values = new DMatrixRMaj(firstRow(at.size()), 1);
        for (int anchor = 0; anchor < evidence.field().anchors(); anchor++) {
            values.set(anchor, evidence.residual(anchor, at));
        }
        for (int k = 0; k < at.size(); k++) {
            Expectation expected = expectations.get(k);
            int row = firstRow(k);
            if (expected.holds(at.get(k))) {
                for (Constraint axis : expected.axes()) {
                    values.set(row++, -axis.residual(at.get(k)) / Math.sqrt(axis.variance()));
                }
            } else {
                values.set(row, Math.sqrt(expected.ceiling()));
            }
        }
        return values;
    }

    @Override
    public DMatrixRMaj jacobian(List<Point> at) {
        DMatrixRMaj jacobian = new DMatrixRMaj(firstRow(at.size()), 2 * at.size());
        for (int anchor = 0; anchor < evidence.field().anchors(); anchor++) {
            evidence.differentiate(anchor, at, jacobian);
        }
        for (int k = 0; k < at.size(); k++) {
            if (expectations.get(k).holds(at.get(k))) {
                int row = firstRow(k);
                for (Constraint axis : expectations.get(k).axes()) {
                    Point slope = axis.gradient().times(1 / Math.sqrt(axis.variance()));
                    jacobian.set(row, 2 * k, slope.x());
                    jacobian.set(row++, 2 * k + 1, slope.y());
                }
            }
        }
        return jacobian;
    }

    private int firstRow(int emitter) {
        return evidence.field().anchors() + 2 * emitter;
    }
}
