package org.sinkd.evaluation;

import java.util.Arrays;
import java.util.List;
import org.sinkd.core.Point;

/** Pairs true places with unlabelled estimates so that the total distance is least, by the Hungarian method. */
final class Assignment {
    static final int UNPAIRED = -1;

    private final int size;
    private final double[][] cost;
    private final double[] rowPotential;
    private final double[] columnPotential;

    /** For each column, its row. The extra, last column holds the row that is being placed. */
    private final int[] rowOf;

    private Assignment(List<Point> rows, List<Point> columns) {
        size = Math.max(rows.size(), columns.size());
        cost = new double[size][size];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                cost[row][column] = rows.get(row).distanceTo(columns.get(column));
            }
        }
        rowPotential = new double[size];
        columnPotential = new double[size + 1];
        rowOf = new int[size + 1];
        Arrays.fill(rowOf, UNPAIRED);
    }

    /** For each true place, the index of its estimate, or {@link #UNPAIRED} when there are too few. */
    static int[] of(List<Point> truths, List<Point> estimates) {
        Assignment assignment = new Assignment(estimates, truths);
        for (int row = 0; row < assignment.size; row++) {
            assignment.place(row);
        }
        return Arrays.stream(assignment.rowOf, 0, truths.size())
                .map(row -> row < estimates.size() ? row : UNPAIRED)
                .toArray();
    }

    /** Finds the cheapest path from a row to a free column, and shifts the rows along it. */
    private void place(int newRow) {
        double[] slack = new double[size + 1];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        int[] cameFrom = new int[size + 1];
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
