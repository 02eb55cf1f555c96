package org.sinkd.tracking.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.sinkd.core.Point;
import org.sinkd.tracking.filter.Gaussian;

/**
 * Weighted particles, stored a column per quantity so that loops over them vectorise. Positions count from the area's
 * lowest corner, which keeps floats exact enough on any site.
 */
final class Cloud {
    /** The columns of x, y, vx and vy, and then those that others add. */
    private final List<float[]> columns = new ArrayList<>();

    private byte[] gaits;
    private float[] turns;
    private float[] weights;

    /** Its size, now and later, must be even. */
    Cloud(int size) {
        gaits = new byte[size];
        turns = new float[size];
        weights = new float[size];
        Arrays.fill(weights, 1f / size);
        for (int i = 0; i < Gaussian.SIZE; i++) {
            addColumn();
        }
    }

    int size() {
        return weights.length;
    }

    float[] x() {
        return columns.get(0);
    }

    float[] y() {
        return columns.get(1);
    }

    float[] vx() {
        return columns.get(2);
    }

    float[] vy() {
        return columns.get(3);
    }

    /** How each particle moves; see {@link Wander}. */
    byte[] gaits() {
        return gaits;
    }

    /** In radians a second. */
    float[] turns() {
        return turns;
    }

    /** They sum to 1. */
    float[] weights() {
        return weights;
    }

    int columnCount() {
        return columns.size();
    }

    float[] column(int number) {
        return columns.get(number);
    }

    /** Adds a column of zeros, and gives its number. */
    int addColumn() {
        columns.add(new float[size()]);
        return columns.size() - 1;
    }

    void removeLastColumn() {
        columns.remove(columns.size() - 1);
    }

    /** Replaces the particles by copies of those that {@code parents} lists, all of one weight. */
    void select(int[] parents, int size, float[] spare) {
        columns.replaceAll(column -> select(column, parents, size, spare));
        turns = select(turns, parents, size, spare);
        for (int i = 0; i < size; i++) {
            spare[i] = gaits[parents[i]];
        }
        if (size != size()) {
            gaits = new byte[size];
            weights = new float[size];
        }
        for (int i = 0; i < size; i++) {
            gaits[i] = (byte) spare[i];
        }
        Arrays.fill(weights, 1f / size);
    }

    private static float[] select(float[] column, int[] parents, int size, float[] spare) {
        for (int i = 0; i < size; i++) {
            spare[i] = column[parents[i]];
        }
        float[] selected = column.length == size ? column : new float[size];
        System.arraycopy(spare, 0, selected, 0, size);
        return selected;
    }

    /**
     * The weighted mean and covariance, in the site's coordinates.
     *
     * @param whole whether to find the velocity's share of the covariance, which only a smoother needs
     */
    Gaussian moments(Point corner, boolean whole) {
        DMatrixRMaj mean = new DMatrixRMaj(Gaussian.SIZE, 1);
        DMatrixRMaj covariance = new DMatrixRMaj(Gaussian.SIZE, Gaussian.SIZE);
        for (int row = 0; row < Gaussian.SIZE; row++) {
            mean.set(row, mean(column(row)));
            for (int other = 0; other <= row && (whole || row < 2); other++) {
                double value = covariance(column(row), (float) mean.get(row), column(other), (float) mean.get(other));
                covariance.set(other, row, value);
                covariance.set(row, other, value);
            }
            // Particles that have all become one are still no certainty.
            covariance.add(row, row, 1e-6);
        }
        mean.add(0, 0, corner.x());
        mean.add(1, 0, corner.y());
        return new Gaussian(mean, covariance);
    }

    /** Summed about the first value, so that rounding in the weights cannot move a cloud that is far from 0. */
    double mean(float[] column) {
        float even = 0;
        float odd = 0;
        for (int i = 0; i < weights.length; i += 2) {
            even += weights[i] * (column[i] - column[0]);
            odd += weights[i + 1] * (column[i + 1] - column[0]);
        }
        return (double) column[0] + even + odd;
    }

    private double covariance(float[] a, float meanOfA, float[] b, float meanOfB) {
        float even = 0;
        float odd = 0;
        for (int i = 0; i < weights.length; i += 2) {
            even += weights[i] * (a[i] - meanOfA) * (b[i] - meanOfB);
            odd += weights[i + 1] * (a[i + 1] - meanOfA) * (b[i + 1] - meanOfB);
        }
        return even + odd;
    }
}
