package org.sinkd.calibration.fit;

import java.util.Arrays;
import java.util.List;

/** The Gaussian-process posterior of the lasting part of some residuals, made robust to a few wild ones. */
final class Kriging {
    /** Of the Student distribution by which a visit that its neighbours contradict loses weight. */
    private static final double FREEDOM = 4;

    /** Metres over which visits show how rough the ground is. */
    private static final double NEARBY = 2;

    /** Visits that the kernel's own claim is worth, against those nearby. */
    private static final double ROUGHNESS_PRIOR = 10;

    /** A squared surprise beyond which a visit is an outlier, and no sign of rough ground. */
    private static final double WILD = 9;

    private final Kernel kernel;
    private final Spot[] spots;
    private final double[] factor;
    private final double[] weights;
    private final double[] scratch;

    /** Each visit's squared error, in variances, when the others predict it. */
    private final double[] surprises;

    Kriging(Kernel kernel, List<Residual> known) {
        int size = known.size();
        this.kernel = kernel;
        this.spots = known.stream().map(Residual::spot).toArray(Spot[]::new);
        this.factor = new double[Cholesky.start(size)];
        this.weights = new double[size];
        this.scratch = new double[size];
        this.surprises = new double[size];

        double[] covariance = covariance(known);
        solve(covariance, known);
        for (int i = 0; i < size; i++) {
            double precision = Cholesky.inverseDiagonal(factor, size, i, scratch);
            surprises[i] = weights[i] * weights[i] / precision;
            covariance[Cholesky.start(i) + i] += Math.max(0, surprises[i] - 1) / (FREEDOM + 1) / precision;
        }
        solve(covariance, known);
    }

    private double[] covariance(List<Residual> known) {
        double[] covariance = new double[factor.length];
        for (int i = 0, pair = 0; i < spots.length; i++) {
            Residual one = known.get(i);
            for (int j = 0; j <= i; j++) {
                covariance[pair++] = kernel.between(
                        spots[i].metresTo(spots[j]), spots[i].radiansTo(spots[j]), one.pathTo(known.get(j)));
            }
            covariance[pair - 1] += kernel.fading() + one.noise();
        }
        return covariance;
    }

    private void solve(double[] covariance, List<Residual> known) {
        System.arraycopy(covariance, 0, factor, 0, factor.length);
        Arrays.setAll(weights, i -> known.get(i).value());
        Cholesky.factor(factor, spots.length);
        Cholesky.forward(factor, spots.length, weights, 0);
        Cholesky.backward(factor, spots.length, weights);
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
            scratch[i] = kernel.lasting(spot, spots[i]);
        }
        Cholesky.forward(factor, spots.length, scratch, 0);
        return Cholesky.dot(scratch, 0, scratch, 0, spots.length) / kernel.lasting();
    }

    /** How many times the kernel's variance the visits near a spot show: more at a wall's edge, less in the open. */
    double roughness(Spot spot) {
        double sum = ROUGHNESS_PRIOR;
        double total = ROUGHNESS_PRIOR;
        for (int i = 0; i < spots.length; i++) {
            double nearness = Kernel.decay(spot.metresTo(spots[i]) / NEARBY);
            sum += nearness * Math.min(WILD, surprises[i]);
            total += nearness;
        }
        return sum / total;
    }
}
