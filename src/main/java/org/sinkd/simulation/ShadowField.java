package org.sinkd.simulation;

import java.util.random.RandomGenerator;
import org.sinkd.core.Point;

/**
 * A random function of place with unit variance and the correlation exp(-distance / length). It is a sum of plane waves
 * drawn from that correlation's spectrum, so its size does not depend on the site's.
 */
final class ShadowField {
    private static final int WAVES = 48;

    private final double[] alongX = new double[WAVES];
    private final double[] alongY = new double[WAVES];
    private final double[] phase = new double[WAVES];

    ShadowField(double length, RandomGenerator random) {
        for (int i = 0; i < WAVES; i++) {
            // The share of the spectrum above the wavenumber k is 1 / sqrt(1 + (k * length)²); one wave per stratum.
            double above = (i + 1 - random.nextDouble()) / WAVES;
            double wavenumber = Math.sqrt(1 / (above * above) - 1) / length;
            double direction = random.nextDouble(2 * Math.PI);
            alongX[i] = wavenumber * Math.cos(direction);
            alongY[i] = wavenumber * Math.sin(direction);
            phase[i] = random.nextDouble(2 * Math.PI);
        }
    }

    double at(Point place) {
        double sum = 0;
        for (int i = 0; i < WAVES; i++) {
            sum += Math.cos(alongX[i] * place.x() + alongY[i] * place.y() + phase[i]);
        }
        return sum * Math.sqrt(2.0 / WAVES);
    }
}
