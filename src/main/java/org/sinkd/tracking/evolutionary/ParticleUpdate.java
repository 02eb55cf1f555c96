package org.sinkd.tracking.evolutionary;

import static org.sinkd.tracking.filter.Gaussian.SIZE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Heard;
import org.sinkd.tracking.filter.Motion;
import org.sinkd.tracking.filter.Update;

/**
 * The plain bootstrap particle filter that Caceres Najarro et al. compare with: move each particle by the motion model,
 * (5), weigh it by the likelihood, (11), and resample.
 */
final class ParticleUpdate implements Update {
    /** Added to each variance, as a cloud that has collapsed to one particle is not certain. */
    private static final double LEAST_VARIANCE = 1e-4;

    private final Motion motion;
    private final int count;
    private final RandomGenerator random;

    /** A row per component of the state, and a column per particle. */
    private double[][] cloud = new double[0][];

    ParticleUpdate(Motion motion, int count, RandomGenerator random) {
        this.motion = motion;
        this.count = count;
        this.random = random;
    }

    @Override
    public Gaussian apply(Gaussian predicted, double elapsed, Heard heard) {
        if (cloud.length == 0) {
            scatter(predicted);
        } else {
            disturb(motion.noise(elapsed), elapsed);
        }
        double[] weights = weights(new Misfit(heard.fresh(), predicted.position()));
        Gaussian posterior = moments(weights);
        resample(weights);
        return posterior;
    }

    private void scatter(Gaussian belief) {
        cloud = new double[SIZE][count];
        for (int d = 0; d < SIZE; d++) {
            Arrays.fill(cloud[d], belief.mean().get(d));
        }
        disturb(belief.covariance(), 0);
    }

    /** Moves each particle on for so long, and adds noise of this covariance, by its Cholesky factor on each axis. */
    private void disturb(DMatrixRMaj noise, double seconds) {
        for (int axis = 0; axis < 2; axis++) {
            int speed = axis + 2;
            double place = Math.sqrt(noise.get(axis, axis));
            double shared = place == 0 ? 0 : noise.get(axis, speed) / place;
            double own = Math.sqrt(Math.max(0, noise.get(speed, speed) - shared * shared));
            for (int i = 0; i < count; i++) {
                double push = random.nextGaussian();
                cloud[axis][i] = motion.confined(axis, cloud[axis][i] + cloud[speed][i] * seconds + place * push);
                cloud[speed][i] = motion.confined(speed, cloud[speed][i] + shared * push + own * random.nextGaussian());
            }
        }
    }

    private double[] weights(Misfit misfit) {
        double[] weights = new double[count];
        Arrays.setAll(weights, i -> misfit.at(cloud[0][i], cloud[1][i]));
        double least = Arrays.stream(weights).min().orElseThrow();
        Arrays.setAll(weights, i -> Math.exp((least - weights[i]) / 2));
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
        return weights;
    }

    private Gaussian moments(double[] weights) {
        double[] mean = new double[SIZE];
        DMatrixRMaj covariance = new DMatrixRMaj(SIZE, SIZE);
        for (int d = 0; d < SIZE; d++) {
            for (int i = 0; i < count; i++) {
                mean[d] += weights[i] * cloud[d][i];
            }
            for (int e = 0; e <= d; e++) {
                double sum = d == e ? LEAST_VARIANCE : 0;
                for (int i = 0; i < count; i++) {
                    sum += weights[i] * (cloud[d][i] - mean[d]) * (cloud[e][i] - mean[e]);
                }
                covariance.set(d, e, sum);
                covariance.set(e, d, sum);
            }
        }
        return new Gaussian(new DMatrixRMaj(mean), covariance);
    }

    /** Systematic resampling. */
    private void resample(double[] weights) {
        double[][] chosen = new double[SIZE][count];
        double offset = random.nextDouble();
        int parent = 0;
        double reached = weights[0];
        for (int i = 0; i < count; i++) {
            while (reached < (i + offset) / count && parent < count - 1) {
                reached += weights[++parent];
            }
            for (int d = 0; d < SIZE; d++) {
                chosen[d][i] = cloud[d][parent];
            }
        }
        cloud = chosen;
    }
}
