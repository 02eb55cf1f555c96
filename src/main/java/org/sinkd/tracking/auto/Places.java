package org.sinkd.tracking.auto;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Grid;
import org.sinkd.measurement.Linear;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.PathLoss;
import org.sinkd.measurement.ResidualMap;

/** Where a cloud's particles were when a slice was heard. It gives {@link Link#residual} for all of them at once. */
final class Places {
    /** Decibels per unit of the logarithm of a squared distance. */
    private static final double DECIBELS = 5 / Math.log(10);

    private final Point corner;
    private final float[] x = new float[Budget.MOST_IN_SEARCH];
    private final float[] y = new float[Budget.MOST_IN_SEARCH];
    private final Cells meanCells = new Cells();
    private final Cells spreadCells = new Cells();
    private int size;
    private double height;

    Places(Point corner) {
        this.corner = corner;
    }

    /** Takes the particles back to the mean time of the observations. */
    void take(Cloud cloud, List<Observation> observations, double tagHeight) {
        float age = 0;
        for (Observation observation : observations) {
            age += (float) observation.age() / observations.size();
        }
        size = cloud.size();
        height = tagHeight;
        rewind(cloud.x(), cloud.vx(), age, x);
        rewind(cloud.y(), cloud.vy(), age, y);
        meanCells.located = null;
        spreadCells.located = null;
    }

    private static void rewind(float[] places, float[] speeds, float age, float[] out) {
        for (int i = 0; i < places.length; i++) {
            out[i] = places[i] - age * speeds[i];
        }
    }

    /** Measured minus expected. An azimuth's is not yet wrapped. */
    void residuals(Link link, float measured, float[] out) {
        if (link.channel().response() instanceof PathLoss loss) {
            squaredDistances(link, link.anchor().rise(height), out);
            powerResiduals(loss, measured, out);
        } else if (link.channel().response() instanceof Linear linear) {
            geometry(link, out);
            float rest = measured - (float) linear.offset();
            float scale = (float) linear.scale();
            for (int i = 0; i < size; i++) {
                out[i] = rest - scale * out[i];
            }
        }
        ResidualMap map = link.channel().map();
        if (map != null) {
            meanCells.subtract(map.mean(), out);
        }
    }

    /** The map's spread at the node nearest to each place. */
    void spreads(ResidualMap map, float[] out) {
        spreadCells.nearest(map.spread(), out);
    }

    private void squaredDistances(Link link, double rise, float[] out) {
        Point anchor = link.anchor().position().minus(corner);
        float anchorX = (float) anchor.x();
        float anchorY = (float) anchor.y();
        float above = (float) (rise * rise);
        for (int i = 0; i < size; i++) {
            out[i] = (x[i] - anchorX) * (x[i] - anchorX) + (y[i] - anchorY) * (y[i] - anchorY) + above;
        }
    }

    private void powerResiduals(PathLoss loss, float measured, float[] squaredDistances) {
        float rest = measured - (float) loss.reading(loss.breakpoint());
        float breakpoint = 2 * (float) Math.log(loss.breakpoint());
        float nearest = (float) (PathLoss.NEAREST * PathLoss.NEAREST);
        // The two slopes as their mean and half their difference, which spares a branch.
        float slope = (float) (DECIBELS * (loss.farExponent() + loss.exponent()) / 2);
        float bend = (float) (DECIBELS * (loss.farExponent() - loss.exponent()) / 2);
        for (int i = 0; i < size; i++) {
            float beyond = Quick.log(squaredDistances[i] + nearest) - breakpoint;
            squaredDistances[i] = rest + slope * beyond + bend * Math.abs(beyond);
        }
    }

    private void geometry(Link link, float[] out) {
        if (link.kind() == Kind.AZIMUTH) {
            Point anchor = link.anchor().position().minus(corner);
            float yaw = (float) link.anchor().yaw();
            for (int i = 0; i < size; i++) {
                out[i] = Quick.wrap(Quick.bearing(x[i] - (float) anchor.x(), y[i] - (float) anchor.y()) - yaw);
            }
            return;
        }
        float rise = (float) link.anchor().rise(height);
        squaredDistances(link, link.kind() == Kind.RANGE ? rise : 0, out);
        for (int i = 0; i < size; i++) {
            out[i] = (float) Math.sqrt(out[i]);
        }
        if (link.kind() == Kind.ELEVATION) {
            for (int i = 0; i < size; i++) {
                out[i] = Quick.bearing(out[i], rise);
            }
        }
    }

    /** The places' cells in a grid. A site's maps mostly share one lattice, so these are found once for all. */
    private final class Cells {
        private final int[] columns = new int[Budget.MOST_IN_SEARCH];
        private final int[] rows = new int[Budget.MOST_IN_SEARCH];
        private final float[] right = new float[Budget.MOST_IN_SEARCH];
        private final float[] up = new float[Budget.MOST_IN_SEARCH];
        private @Nullable Grid located;

        void subtract(Grid grid, float[] values) {
            locate(grid);
            for (int i = 0; i < size; i++) {
                int column = columns[i];
                int row = rows[i];
                float low = between(grid.node(column, row), grid.node(column + 1, row), right[i]);
                float high = between(grid.node(column, row + 1), grid.node(column + 1, row + 1), right[i]);
                values[i] -= between(low, high, up[i]);
            }
        }

        void nearest(Grid grid, float[] out) {
            locate(grid);
            for (int i = 0; i < size; i++) {
                int column = columns[i];
                int row = rows[i];
                float low = between(grid.node(column, row), grid.node(column + 1, row), right[i]);
                float high = between(grid.node(column, row + 1), grid.node(column + 1, row + 1), right[i]);
                out[i] = between(low, high, up[i]);
            }
        }

        private static float between(float from, float to, float share) {
            return from + share * (to - from);
        }

        private void locate(Grid grid) {
            if (located == null
                    || located.cell() != grid.cell()
                    || located.columns() != grid.columns()
                    || located.rows() != grid.rows()
                    || !located.origin().equals(grid.origin())) {
                Point origin = grid.origin().minus(corner);
                locate(x, (float) origin.x(), (float) (1 / grid.cell()), grid.columns(), columns, right);
                locate(y, (float) origin.y(), (float) (1 / grid.cell()), grid.rows(), rows, up);
                located = grid;
            }
        }

        private void locate(float[] places, float origin, float perCell, int nodes, int[] cells, float[] shares) {
            for (int i = 0; i < size; i++) {
                shares[i] = Math.max(0, Math.min(nodes - 1.001f, (places[i] - origin) * perCell));
            }
            for (int i = 0; i < size; i++) {
                cells[i] = Math.min((int) shares[i], nodes - 2);
                shares[i] -= cells[i];
            }
        }
    }
}
