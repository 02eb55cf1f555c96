package org.sinkd.tracking.auto;

import org.jspecify.annotations.Nullable;
import org.sinkd.core.Point;
import org.sinkd.measurement.Grid;

/** Looks many places up in grids. A site's maps mostly share one lattice, so the cells are found once for all. */
final class Cells {
    private final Point corner;
    private final float[] x;
    private final float[] y;

    /** Each place's nearest node; the lowest node of its cell; and how far across and up the cell it lies. */
    private final int[] nearest = new int[Budget.MOST_IN_SEARCH];

    private final int[] lowest = new int[Budget.MOST_IN_SEARCH];
    private final float[] across = new float[Budget.MOST_IN_SEARCH];
    private final float[] up = new float[Budget.MOST_IN_SEARCH];

    private int size;
    private @Nullable Grid lattice;

    /** The places count from the corner, and stay their owner's to change. */
    Cells(Point corner, float[] x, float[] y) {
        this.corner = corner;
        this.x = x;
        this.y = y;
    }

    /** The places have changed, and are now so many. */
    void moved(int count) {
        size = count;
        lattice = null;
    }

    void nearest(Grid grid, float[] out) {
        locate(grid);
        for (int i = 0; i < size; i++) {
            out[i] = grid.node(nearest[i]);
        }
    }

    void subtractNearest(Grid grid, float[] values) {
        locate(grid);
        for (int i = 0; i < size; i++) {
            values[i] -= grid.node(nearest[i]);
        }
    }

    void subtractBilinear(Grid grid, float[] values) {
        locate(grid);
        for (int i = 0; i < size; i++) {
            int below = lowest[i];
            int above = below + grid.columns();
            float low = between(grid.node(below), grid.node(below + 1), across[i]);
            float high = between(grid.node(above), grid.node(above + 1), across[i]);
            values[i] -= between(low, high, up[i]);
        }
    }

    private static float between(float from, float to, float share) {
        return from + share * (to - from);
    }

    private void locate(Grid grid) {
        if (lattice != null
                && lattice.cell() == grid.cell()
                && lattice.columns() == grid.columns()
                && lattice.rows() == grid.rows()
                && lattice.origin().equals(grid.origin())) {
            return;
        }
        lattice = grid;
        Point origin = grid.origin().minus(corner);
        float perCell = (float) (1 / grid.cell());
        inCells(x, (float) origin.x(), perCell, grid.columns(), across);
        inCells(y, (float) origin.y(), perCell, grid.rows(), up);
        int columns = grid.columns();
        for (int i = 0; i < size; i++) {
            int column = (int) across[i];
            int row = (int) up[i];
            across[i] -= column;
            up[i] -= row;
            lowest[i] = row * columns + column;
            nearest[i] = lowest[i] + columns * (int) (2 * up[i]) + (int) (2 * across[i]);
        }
    }

    private void inCells(float[] places, float origin, float perCell, int nodes, float[] out) {
        float last = Math.nextDown(nodes - 1f);
        for (int i = 0; i < size; i++) {
            out[i] = Quick.within((places[i] - origin) * perCell, 0, last);
        }
    }
}
