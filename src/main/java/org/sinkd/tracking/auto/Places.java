package org.sinkd.tracking.auto;

import java.util.List;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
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
    private final Cells meanCells;
    private final Cells spreadCells;
    private int size;
    private double height;

    Places(Point corner) {
        this.corner = corner;
        this.meanCells = new Cells(corner, x, y);
        this.spreadCells = new Cells(corner, x, y);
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
        meanCells.moved(size);
        spreadCells.moved(size);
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
        if (map != null && link.kind() == Kind.RSSI) {
            // A cell is far smaller than the error of a position by RSSI.
            meanCells.subtractNearest(map.mean(), out);
        } else if (map != null) {
            meanCells.subtractBilinear(map.mean(), out);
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
}
