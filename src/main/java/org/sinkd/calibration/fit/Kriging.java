package org.sinkd.calibration.fit;

import java.util.List;

/** The Gaussian-process posterior of the lasting part of some residuals. */
final class Kriging {
    private final Kernel kernel;
    private final Spot[] spots;
    private final double[] factor;
    private final double[] weights;
    private final double[] toward;

    Kriging(Kernel kernel, List<Residual> known) {
        int size = known.size();
        this.kernel = kernel;
        this.spots = known.stream().map(Residual::spot).toArray(Spot[]::new);
        this.factor = new double[Cholesky.start(size)];
        this.weights = known.stream().mapToDouble(Residual::value).toArray();
        this.toward = new double[size];
        for (int i = 0, pair = 0; i < size; i++) {
            Residual one = known.get(i);
            for (int j = 0; j <= i; j++) {
                factor[pair++] = kernel.between(
                        spots[i].metresTo(spots[j]), spots[i].radiansTo(spots[j]), one.pathTo(known.get(j)));
            }
            factor[pair - 1] += kernel.fading() + one.noise();
        }
        Cholesky.factor(factor, size);
        Cholesky.forward(factor, size, weights, 0);
        Cholesky.backward(factor, size, weights);
    }

    double mean(Spot spot) {
        double sum = 0;
        for (int i = 0; i < spots.length; i++) {
            sum += weights[i] * kernel.lasting(spot, spots[i]);
        }
        return sum;
    }

    /** The share of the lasting variance that the data explain at a spot. */
    double explained(Spot spot) {
        for (int i = 0; i < spots.length; i++) {
            toward[i] = kernel.lasting(spot, spots[i]);
        }
        Cholesky.forward(factor, spots.length, toward, 0);
        return Cholesky.dot(toward, 0, toward, 0, spots.length) / kernel.lasting();
    }
}
