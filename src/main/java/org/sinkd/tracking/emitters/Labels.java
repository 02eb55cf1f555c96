package org.sinkd.tracking.emitters;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sinkd.core.Point;
import org.sinkd.site.Emitters;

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

    /**
     * The positions in the order of the owners that they suit best, all together. There are as many of each, and few
     * enough to go through every subset of the positions.
     */
    static <T> List<Point> matched(List<T> owners, List<Point> positions, ToDoubleBiFunction<T, Point> cost) {
        int count = positions.size();
        double[][] costs = owners.stream()
                .map(owner -> positions.stream()
                        .mapToDouble(at -> cost.applyAsDouble(owner, at))
                        .toArray())
                .toArray(double[][]::new);
        // For each subset, the cheapest way to give it to the first owners, and the position that the last one takes.
        double[] cheapest = new double[1 << count];
        byte[] lastTaken = new byte[1 << count];
        for (int subset = 1; subset < cheapest.length; subset++) {
            double[] ownerCosts = costs[Integer.bitCount(subset) - 1];
            for (int rest = subset; rest != 0; rest &= rest - 1) {
                int taken = Integer.numberOfTrailingZeros(rest);
                double total = cheapest[subset ^ (1 << taken)] + ownerCosts[taken];
                if (rest == subset || total < cheapest[subset]) {
                    cheapest[subset] = total;
                    lastTaken[subset] = (byte) taken;
                }
            }
        }
        Deque<Point> ordered = new ArrayDeque<>();
        for (int subset = cheapest.length - 1; subset != 0; subset ^= 1 << lastTaken[subset]) {
            ordered.addFirst(positions.get(lastTaken[subset]));
        }
        return List.copyOf(ordered);
    }
}
