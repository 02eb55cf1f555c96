package org.sinkd.tracking.filter;

import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.sinkd.core.Point;
import org.sinkd.site.Area;

/** The one position that best meets some measurements, by weighted least squares. */
public final class PositionFit implements Residuals {
    private static final int SEED_GRID = 6;
    private static final int SEEDS = 3;

    private final List<? extends Term> terms;

    /** One measurement of the position. */
    public interface Term {
        /** Its tangent at a place. */
        Constraint linearised(Point at);

        /** Measured minus expected, in deviations. */
        default double standardised(Point at) {
            Constraint tangent = linearised(at);
            return tangent.residual(at) / Math.sqrt(tangent.variance());
        }
    }

    public PositionFit(List<? extends Term> terms) {
        this.terms = terms;
    }

    /** The fit of linear constraints, which is one step of Gauss-Newton from anywhere; a tie goes to the guess. */
    public static Point ofConstraints(List<Constraint> constraints, Point guess, Area area) {
        List<Term> terms = constraints.stream().<Term>map(each -> at -> each).toList();
        return LeastSquares.quick(area)
                .gaussNewton(new PositionFit(terms), List.of(guess), true)
                .get(0);
    }

    /** The best fit in the area. The cost may have several hollows, so the search starts in a few likely places. */
    public Located solve(Area area) {
        LeastSquares search = LeastSquares.quick(area);
        Tried best = seeds(area).stream()
                .sorted(Comparator.comparingDouble(Tried::cost))
                .limit(SEEDS)
                .map(seed -> tried(search.levenbergMarquardt(this, seed.at())))
                .min(Comparator.comparingDouble(Tried::cost))
                .orElseThrow();
        return located(best.at().get(0), area);
    }

    /** A position, with the covariance that the measurements' information there gives it. */
    public Located located(Point at, Area area) {
        return located(List.of(at), area).get(0);
    }

    @Override
    public DMatrixRMaj values(List<Point> at) {
        DMatrixRMaj values = new DMatrixRMaj(terms.size(), 1);
        for (int i = 0; i < terms.size(); i++) {
            values.set(i, -terms.get(i).standardised(at.get(0)));
        }
        return values;
    }

    @Override
    public DMatrixRMaj jacobian(List<Point> at) {
        DMatrixRMaj jacobian = new DMatrixRMaj(terms.size(), 2);
        for (int i = 0; i < terms.size(); i++) {
            Constraint tangent = terms.get(i).linearised(at.get(0));
            Point slope = tangent.gradient().times(1 / Math.sqrt(tangent.variance()));
            jacobian.set(i, 0, slope.x());
            jacobian.set(i, 1, slope.y());
        }
        return jacobian;
    }

    private record Tried(List<Point> at, double cost) {}

    private Tried tried(List<Point> at) {
        return new Tried(at, cost(at));
    }

    private List<Tried> seeds(Area area) {
        return Lattice.cellCentres(area, SEED_GRID, SEED_GRID).stream()
                .map(seed -> tried(List.of(seed)))
                .toList();
    }
}
