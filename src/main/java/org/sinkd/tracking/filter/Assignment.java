package org.sinkd.tracking.filter;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** Pairs owners with items so that the total cost is least, by the Hungarian method. */
public final class Assignment {
    public static final int UNPAIRED = -1;

    private final int size;
    private final double[][] cost;
    private final double[] rowPotential;
    private final double[] columnPotential;

    /** For each column, its row. The extra, last column holds the row that is being placed. */
    private final int[] rowOf;

    private Assignment(double[][] cost) {
        this.cost = cost;
        size = cost.length;
        rowPotential = new double[size];
        columnPotential = new double[size + 1];
        rowOf = new int[size + 1];
        Arrays.fill(rowOf, UNPAIRED);
    }

    /** For each owner, the index of its item, or {@link #UNPAIRED} when there are too few. */
    public static <O, I> int[] of(List<O> owners, List<I> items, ToDoubleBiFunction<O, I> cost) {
        int size = Math.max(owners.size(), items.size());
        double[][] costs = new double[size][size];
        for (int row = 0; row < items.size(); row++) {
            for (int column = 0; column < owners.size(); column++) {
                costs[row][column] = cost.applyAsDouble(owners.get(column), items.get(row));
            }
        }
        Assignment assignment = new Assignment(costs);
        for (int row = 0; row < assignment.size; row++) {
            assignment.place(row);
        }
        return Arrays.stream(assignment.rowOf, 0, owners.size())
                .map(row -> row < items.size() ? row : UNPAIRED)
                .toArray();
    }

    /** Finds the cheapest path from a row to a free column, and shifts the rows along it. */
    private void place(int newRow) {
        double[] slack = new double[size + 1];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        int[] cameFrom = new int[size + 1];
        // Every path leads back to the new row, even if a cost is not finite.
        Arrays.fill(cameFrom, size);
        boolean[] visited = new boolean[size + 1];
        int column = size;
        rowOf[column] = newRow;
        while (rowOf[column] != UNPAIRED) {
            visited[column] = true;
            int row = rowOf[column];
            int next = UNPAIRED;
            for (int other = 0; other < size; other++) {
                double reduced = cost[row][other] - rowPotential[row] - columnPotential[other];
                if (!visited[other] && reduced < slack[other]) {
                    slack[other] = reduced;
                    cameFrom[other] = column;
                }
                if (!visited[other] && (next == UNPAIRED || slack[other] < slack[next])) {
                    next = other;
                }
            }
            shiftPotentials(slack[next], visited, slack);
            column = next;
        }
        for (; column != size; column = cameFrom[column]) {
            rowOf[column] = rowOf[cameFrom[column]];
        }
    }

    private void shiftPotentials(double step, boolean[] visited, double[] slack) {
        for (int column = 0; column <= size; column++) {
            if (visited[column]) {
                rowPotential[rowOf[column]] += step;
                columnPotential[column] -= step;
            } else {
                slack[column] -= step;
            }
        }
    }
}
