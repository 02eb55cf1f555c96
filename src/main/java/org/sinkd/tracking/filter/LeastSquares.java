package org.sinkd.tracking.filter;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sinkd.core.Point;
import org.sinkd.site.Area;
import org.sinkd.site.MethodSettings.Descent;

/**
 * Local searches for the positions that minimise a sum of squares: Adhami and Ghazizadeh 2023, section 2.2. Each step
 * is kept inside the area, without which a search can run off by kilometres.
 *
 * @param tolerance metres; a search ends with a step that moves no position this far
 */
public record LeastSquares(Area area, Descent descent, double tolerance) {
    /** Keeps the normal equations solvable where nothing measures a coordinate. */
    private static final double RIDGE = 1e-12;

    /** A search that settles within a few dozen steps, for starts that are already near. */
    public static LeastSquares quick(Area area) {
        return new LeastSquares(area, new Descent(40, 1e-2, 10, 5), 1e-3);
    }

    /** Levenberg-Marquardt, (15), with the damping lowered after each step that improves the fit. */
    public List<Point> levenbergMarquardt(Residuals problem, List<Point> start) {
        List<Point> best = start;
        double lowest = problem.cost(best);
        double damping = descent.damping();
        Quadratic local = Quadratic.of(problem, best);
        for (int i = 0; i < descent.iterations(); i++) {
            List<Point> tried = moved(best, local.step(damping), 1);
            double cost = problem.cost(tried);
            boolean settled = isNear(best, tried);
            if (cost < lowest) {
                best = tried;
                lowest = cost;
                damping /= descent.dampingDown();
                local = settled ? local : Quadratic.of(problem, best);
            } else {
                damping *= descent.dampingUp();
            }
            if (settled) {
                break;
            }
        }
        return best;
    }

    /**
     * Gauss-Newton, (12).
     *
     * @param lineSearch whether each step is halved until it improves the fit, rather than taken in full
     */
    public List<Point> gaussNewton(Residuals problem, List<Point> start, boolean lineSearch) {
        List<Point> at = start;
        for (int i = 0; i < descent.iterations(); i++) {
            double cost = problem.cost(at);
            DMatrixRMaj step = Quadratic.of(problem, at).step(0);
            List<Point> next = moved(at, step, 1);
            for (double share = 0.5; lineSearch && !isNear(at, next) && problem.cost(next) >= cost; share /= 2) {
                next = moved(at, step, share);
            }
            if (isNear(at, next)) {
                return next;
            }
            at = next;
        }
        return at;
    }

    private List<Point> moved(List<Point> from, DMatrixRMaj step, double share) {
        List<Point> to = new ArrayList<>(from.size());
        for (int i = 0; i < from.size(); i++) {
            to.add(area.clamp(from.get(i).plus(new Point(step.get(2 * i), step.get(2 * i + 1)).times(share))));
        }
        return to;
    }

    private boolean isNear(List<Point> these, List<Point> those) {
        for (int i = 0; i < these.size(); i++) {
            if (these.get(i).distanceTo(those.get(i)) >= tolerance) {
                return false;
            }
        }
        return true;
    }

    /** The cost's shape near one place: J'J and -J'r. */
    private record Quadratic(DMatrixRMaj curvature, DMatrixRMaj downhill) {
        static Quadratic of(Residuals problem, List<Point> at) {
            DMatrixRMaj jacobian = problem.jacobian(at);
            return new Quadratic(
                    CommonOps_DDRM.multTransA(jacobian, jacobian, null),
                    CommonOps_DDRM.multTransA(-1, jacobian, problem.values(at), null));
        }

        DMatrixRMaj step(double damping) {
            DMatrixRMaj damped = curvature.copy();
            for (int i = 0; i < damped.numRows; i++) {
                damped.add(i, i, (damping + RIDGE) * curvature.get(i, i) + RIDGE);
            }
            return Matrices.solve(damped, downhill);
        }
    }
}
