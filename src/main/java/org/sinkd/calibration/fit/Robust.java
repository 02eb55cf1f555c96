package org.sinkd.calibration.fit;

import java.util.Arrays;
import org.sinkd.core.Kind;

/** Averages and deviations that a few wild values cannot drag. */
public final class Robust {
    /** Deviations from the centre beyond which a value is an outlier. */
    private static final double OUTLYING = 3;

    /** The 80th percentile of a standard Gaussian's magnitude. */
    private static final double GAUSSIAN_80 = 1.2816;

    /** The deviation of a standard Gaussian once its outliers are dropped. */
    private static final double TRUNCATED = 0.9866;

    /** A larger reading is no measurement of any kind, and its square could overflow. */
    private static final double ABSURD = 1e6;

    private Robust() {}

    /** False for what was not measured, too. */
    public static boolean isReading(double value) {
        return Math.abs(value) < ABSURD;
    }

    /** The value below which this share of the values lies. There must be at least one. */
    public static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double rank = share * (sorted.length - 1);
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[(int) Math.ceil(rank)] - sorted[below]);
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** The mean of the values that are not outliers. Unlike a median, it resolves less than a reading's step. */
    static double mean(double[] values) {
        if (values.length == 1) {
            return values[0];
        }
        double median = median(values);
        double[] distances = new double[values.length];
        Arrays.setAll(distances, i -> Math.abs(values[i] - median));
        double limit = OUTLYING * quantile(distances, 0.7);
        double sum = 0;
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (distances[i] <= limit) {
                sum += values[i];
                count++;
            }
        }
        return sum / count;
    }

    /** As {@link #mean(double[])}, but round the circle for azimuths. */
    public static double mean(Kind kind, double[] values) {
        return mean(kind == Kind.AZIMUTH ? Circle.unwrapped(values) : values);
    }

    /** The deviation about zero of the values that are not outliers; 0 if there are none. */
    public static double deviation(double[] values) {
        if (values.length == 0) {
            return 0;
        }
        double[] sizes = Arrays.stream(values).map(Math::abs).toArray();
        // Not the median, which is 0 for readings that are coarser than their noise.
        double limit = OUTLYING * quantile(sizes, 0.8) / GAUSSIAN_80;
        double square = Arrays.stream(sizes)
                .filter(size -> size <= limit)
                .map(size -> size * size)
                .average()
                .orElse(0);
        return Math.sqrt(square) / TRUNCATED;
    }
}
