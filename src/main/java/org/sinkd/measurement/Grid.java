package org.sinkd.measurement;

import org.sinkd.core.Point;

/** Values at the nodes of a square lattice, bilinear between them and level beyond its edges. */
public final class Grid {
    private final Point origin;
    private final double cell;
    private final double perCell;
    private final int columns;
    private final int rows;
    private final float[] values;

    /** Takes over the values, which run along x first, and cover at least two nodes each way. */
    public Grid(Point origin, double cell, int columns, float[] values) {
        if (!(cell > 0) || columns < 2 || values.length < 2 * columns || values.length % columns != 0) {
            throw new IllegalArgumentException("a grid needs a positive cell, and at least two full rows of two nodes");
        }
        this.origin = origin;
        this.cell = cell;
        this.perCell = 1 / cell;
        this.columns = columns;
        this.rows = values.length / columns;
        this.values = values;
    }

    public double at(double x, double y) {
        double across = within((x - origin.x()) * perCell, columns - 1);
        double up = within((y - origin.y()) * perCell, rows - 1);
        int column = Math.min((int) across, columns - 2);
        int row = Math.min((int) up, rows - 2);
        int node = row * columns + column;
        double right = across - column;
        double low = values[node] + right * (values[node + 1] - values[node]);
        double high = values[node + columns] + right * (values[node + columns + 1] - values[node + columns]);
        return low + (up - row) * (high - low);
    }

    private static double within(double index, int last) {
        return index < 0 ? 0 : index > last ? last : index;
    }

    public float node(int column, int row) {
        return values[row * columns + column];
    }

    /** The node at {@code row * columns() + column}. */
    public float node(int index) {
        return values[index];
    }

    public Point origin() {
        return origin;
    }

    /** Metres between nodes. */
    public double cell() {
        return cell;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }
}
