package org.sinkd.tracking.tree;

import java.util.List;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.tracking.filter.Located;

/** A tree whose splits minimise the squared error of the position: Ahmadi and Bouallegue, (7) to (9). */
sealed interface RegressionTree {
    /**
     * The mean and spread of the training points that match. A feature that is NaN matches both sides of a split.
     */
    Located predict(double[] features);

    /** How many training points it holds. */
    int size();

    /** Grows a tree in full from {@code features[feature][point]}, with no leaf smaller than {@code leafSize}. */
    static RegressionTree grow(List<Point> points, double[][] features, int leafSize) {
        return new TreeGrower(points, features, leafSize).grow();
    }

    record Leaf(Located place, int size) implements RegressionTree {
        @Override
        public Located predict(double[] features) {
            return place;
        }
    }

    record Split(int feature, double threshold, RegressionTree below, RegressionTree above, int size)
            implements RegressionTree {
        @Override
        public Located predict(double[] features) {
            if (Double.isNaN(features[feature])) {
                return mixed(below.predict(features), above.predict(features), (double) above.size() / size);
            }
            return (features[feature] <= threshold ? below : above).predict(features);
        }
    }

    /** The mean and covariance of a mixture in which the second place has this share. */
    static Located mixed(Located first, Located second, double share) {
        Point gap = second.position().minus(first.position());
        Covariance a = first.covariance();
        Covariance b = second.covariance();
        double rest = 1 - share;
        return new Located(
                first.position().plus(gap.times(share)),
                new Covariance(
                        rest * a.xx() + share * (b.xx() + rest * gap.x() * gap.x()),
                        rest * a.xy() + share * (b.xy() + rest * gap.x() * gap.y()),
                        rest * a.yy() + share * (b.yy() + rest * gap.y() * gap.y())));
    }
}
