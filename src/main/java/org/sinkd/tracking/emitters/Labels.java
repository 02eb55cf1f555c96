package org.sinkd.tracking.emitters;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sinkd.core.Point;
import org.sinkd.site.Emitters;
import org.sinkd.tracking.filter.Assignment;

/** Keeps each emitter's label with it, since its power does not say which one it is. */
final class Labels {
    private Labels() {}

    /** The label of the emitter with this index, from 0. */
    static String of(int index) {
        return "emitter-" + (index + 1);
    }

    /** The index that a label stands for, if it is an emitter's. */
    static OptionalInt indexOf(String label) {
        return IntStream.range(0, Emitters.MOST)
                .filter(i -> of(i).equals(label))
                .findFirst();
    }

    /** The positions in the order of the owners that they suit best, all together. There are as many of each. */
    static <T> List<Point> matched(List<T> owners, List<Point> positions, ToDoubleBiFunction<T, Point> cost) {
        return Arrays.stream(Assignment.of(owners, positions, cost))
                .mapToObj(positions::get)
                .toList();
    }
}
