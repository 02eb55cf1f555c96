package org.sinkd.tracking.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sinkd.core.Point;

class AssignmentTest {
    @Property(tries = 200, seed = "1")
    void isAsGoodAsTheBestOfAllPairings(
            @ForAll @IntRange(max = 5) int truthCount,
            @ForAll @IntRange(max = 5) int estimateCount,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Point> truths = points(truthCount, random);
        List<Point> estimates = points(estimateCount, random);
        int[] paired = Assignment.of(truths, estimates, Point::distanceTo);
        double total = 0;
        for (int i = 0; i < paired.length; i++) {
            total += paired[i] == Assignment.UNPAIRED ? 0 : truths.get(i).distanceTo(estimates.get(paired[i]));
        }
        assertEquals(truthCount <= estimateCount ? least(truths, estimates) : least(estimates, truths), total, 1e-9);
        assertEquals(
                Math.min(truthCount, estimateCount),
                Arrays.stream(paired).filter(i -> i >= 0).distinct().count());
    }

    @Example
    void costsThatAreNotFiniteStillGiveEachOwnerAnItem() {
        List<Double> values = List.of(Double.NaN, 1.0, Double.POSITIVE_INFINITY);
        int[] paired = Assignment.of(values, values, (owner, item) -> owner * item);
        assertEquals(List.of(0, 1, 2), Arrays.stream(paired).sorted().boxed().toList());
    }

    private static double least(List<Point> fewer, List<Point> more) {
        double least = fewer.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < more.size() && !fewer.isEmpty(); i++) {
            List<Point> rest = new ArrayList<>(more);
            double first = fewer.get(0).distanceTo(rest.remove(i));
            least = Math.min(least, first + least(fewer.subList(1, fewer.size()), rest));
        }
        return least;
    }

    private static List<Point> points(int count, SplittableRandom random) {
        return Stream.generate(() -> new Point(random.nextInt(6), random.nextInt(6)))
                .limit(count)
                .toList();
    }
}
