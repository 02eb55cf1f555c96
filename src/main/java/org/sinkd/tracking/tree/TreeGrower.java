package org.sinkd.tracking.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.tracking.filter.Located;

/** Grows a {@link RegressionTree}. Each feature is sorted once, and a split keeps that order on both its sides. */
final class TreeGrower {
    private final List<Point> points;
    private final double[][] features;
    private final int leafSize;

    /** The first {@code count} points in the order of a feature go below. */
    private record Cut(int feature, int count, double gain) {}

    TreeGrower(List<Point> points, double[][] features, int leafSize) {
        this.points = points;
        this.features = features;
        this.leafSize = leafSize;
    }

    RegressionTree grow() {
        return grow(Arrays.stream(features)
                .map(feature -> IntStream.range(0, points.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(point -> feature[point]))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new));
    }

    /** The subtree for some points, which each row lists in the order of one feature. */
    private RegressionTree grow(int[][] orders) {
        Located all = moments(orders[0]);
        Cut best = new Cut(0, 0, 0);
        for (int feature = 0; feature < orders.length; feature++) {
            Cut cut = bestCut(feature, orders[feature], all.position());
            best = cut.gain() > best.gain() ? cut : best;
        }
        if (best.count() == 0) {
            return new RegressionTree.Leaf(all, orders[0].length);
        }
        double[] values = features[best.feature()];
        int[] order = orders[best.feature()];
        double last = values[order[best.count() - 1]];
        return new RegressionTree.Split(
                best.feature(),
                (last + values[order[best.count()]]) / 2,
                grow(kept(orders, point -> values[point] <= last)),
                grow(kept(orders, point -> values[point] > last)),
                order.length);
    }

    /** A cut lowers the squared error by |s|² (1/left + 1/right), where s sums one side's offsets from the mean. */
    private Cut bestCut(int feature, int[] order, Point mean) {
        Cut best = new Cut(feature, 0, 0);
        Point sum = Point.ZERO;
        for (int left = 1; left <= order.length - leafSize; left++) {
            sum = sum.plus(points.get(order[left - 1]).minus(mean));
            double gain = (sum.x() * sum.x() + sum.y() * sum.y()) * (1.0 / left + 1.0 / (order.length - left));
            if (left >= leafSize
                    && gain > best.gain()
                    && features[feature][order[left - 1]] < features[feature][order[left]]) {
                best = new Cut(feature, left, gain);
            }
        }
        return best;
    }

    private Located moments(int[] members) {
        Covariance none = Covariance.isotropic(0);
        Located all = new Located(points.get(members[0]), none);
        for (int i = 1; i < members.length; i++) {
            all = RegressionTree.mixed(all, new Located(points.get(members[i]), none), 1.0 / (i + 1));
        }
        return all;
    }

    private static int[][] kept(int[][] orders, IntPredicate stays) {
        return Arrays.stream(orders)
                .map(order -> Arrays.stream(order).filter(stays).toArray())
                .toArray(int[][]::new);
    }
}
