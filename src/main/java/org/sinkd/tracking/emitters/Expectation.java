package org.sinkd.tracking.emitters;

import java.util.List;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.site.Area;
import org.sinkd.tracking.filter.Constraint;
import org.sinkd.tracking.filter.Located;

/**
 * Where an emitter is expected: a Gaussian whose cost levels off, because a track can be wrong and the emitter
 * anywhere.
 *
 * @param ceiling the cost of being somewhere else altogether
 */
record Expectation(List<Constraint> axes, double ceiling) {
    /** Of an emitter that has not been seen before. */
    static final Expectation NONE = new Expectation(List.of(), 0);

    /** Twice the log of the odds against a track being lost in one period. */
    private static final double LOSS = 12;

    static Expectation of(Located predicted, Area area) {
        return new Expectation(predicted.constraints(), LOSS + narrowing(Located.anywhereIn(area), predicted));
    }

    /** Twice the log of how many times smaller one error ellipse is than another; 0 if it is not smaller. */
    static double narrowing(Located wide, Located narrow) {
        return Math.log(Math.max(1, determinant(wide.covariance()) / determinant(narrow.covariance())));
    }

    private static double determinant(Covariance covariance) {
        return Math.max(1e-24, covariance.xx() * covariance.yy() - covariance.xy() * covariance.xy());
    }

    /** The squared Mahalanobis distance. */
    double surprise(Point at) {
        double sum = 0;
        for (Constraint axis : axes) {
            sum += axis.residual(at) * axis.residual(at) / axis.variance();
        }
        return sum;
    }

    /** Whether an emitter here is the expected one, moving on. */
    boolean holds(Point at) {
        return surprise(at) < ceiling;
    }

    /** What it costs to claim a position. Past the ceiling it still rises a little, so that the nearer one wins. */
    double claim(Point at) {
        double surprise = surprise(at);
        return Math.min(surprise, ceiling) + Math.log1p(surprise) / 100;
    }

    /** How many of a posterior's two coordinates this expectation decided: the trace of C P⁻¹. */
    double shareIn(Covariance posterior) {
        return axes.stream()
                .mapToDouble(axis ->
                        posterior.along(axis.gradient().x(), axis.gradient().y()) / axis.variance())
                .sum();
    }
}
