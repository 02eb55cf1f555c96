package org.sinkd.evaluation;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sinkd.core.Point;

/** A squared error, or a bound on one, averaged over the tags at each time. */
record MeanSquares(SortedMap<Double, Double> byTime) {
    static <T> MeanSquares of(List<T> items, Function<T, Double> time, ToDoubleFunction<T> square) {
        return new MeanSquares(
                items.stream().collect(Collectors.groupingBy(time, TreeMap::new, Collectors.averagingDouble(square))));
    }

    double averageRoot() {
        return byTime.values().stream().mapToDouble(Math::sqrt).average().orElse(Double.NaN);
    }

    /** The root against the seconds since a start. */
    List<Point> curve(double start) {
        return byTime.entrySet().stream()
                .map(step -> new Point(step.getKey() - start, Math.sqrt(step.getValue())))
                .toList();
    }
}
