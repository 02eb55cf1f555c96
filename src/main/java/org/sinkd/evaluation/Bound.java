package org.sinkd.evaluation;

import java.util.List;
import org.sinkd.core.Covariance;

/** The least covariance of a position at each scored time of each tag. With no steps, its statistics are NaN. */
public record Bound(List<Step> steps) {
    /** One tag at one time. */
    public record Step(double time, Covariance covariance) {
        double variance() {
            return covariance.xx() + covariance.yy();
        }
    }

    /** To set beside {@link Errors#rmse}. */
    public double rmse() {
        return Math.sqrt(steps.stream().mapToDouble(Step::variance).average().orElse(Double.NaN));
    }

    /** To set beside {@link Errors#averageRmse}. */
    public double averageRmse() {
        return squares().averageRoot();
    }

    MeanSquares squares() {
        return MeanSquares.of(steps, Step::time, Step::variance);
    }
}
