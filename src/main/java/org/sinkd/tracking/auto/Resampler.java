package org.sinkd.tracking.auto;

/** Weighs particles by their scores, and draws new ones by their weights. */
final class Resampler {
    private final int[] parents = new int[Budget.MOST_IN_SEARCH];
    private final float[] spare = new float[Budget.MOST_IN_SEARCH];
    private final float[] steps = new float[Budget.MOST_IN_SEARCH];

    /**
     * The result of weighing.
     *
     * @param share how much of the scores went in, from 0 to 1
     * @param evidence the logarithm of the mean likelihood
     * @param effective how many particles of equal weight the cloud is now worth
     */
    record Weighing(double share, double evidence, double effective) {}

    /**
     * Weighs by {@code share} of the log-likelihoods, or by less if that leaves fewer than {@code fewest} effective.
     */
    Weighing weigh(Cloud cloud, float[] scores, double share, double fewest) {
        float[] weights = cloud.weights();
        float best = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            if (scores[i] > best) {
                best = scores[i];
            }
        }
        for (float power = (float) share; ; power /= 2) {
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < weights.length; i++) {
                double weight = weights[i] * Quick.decay(power * (best - scores[i]));
                spare[i] = (float) weight;
                sum += weight;
                squares += weight * weight;
            }
            if (sum * sum >= fewest * squares || power < share / 200) {
                float scale = (float) (1 / sum);
                for (int i = 0; i < weights.length; i++) {
                    weights[i] = spare[i] * scale;
                }
                return new Weighing(power, Math.log(sum) + power * best, sum * sum / squares);
            }
        }
    }

    /** Systematic resampling. */
    void resample(Cloud cloud, int size, Dice dice) {
        float[] weights = cloud.weights();
        double mark = dice.uniform();
        double passed = weights[0] * (double) size;
        int parent = 0;
        for (int i = 0; i < size; i++, mark++) {
            while (passed < mark && parent < weights.length - 1) {
                passed += weights[++parent] * (double) size;
            }
            parents[i] = parent;
        }
        cloud.select(parents, size, spare);
    }

    /**
     * Parts the copies that resampling made, keeping the cloud's mean and covariance (Liu and West 2001). Each particle
     * shrinks toward the mean, then steps by a random multiple of another's offset, which needs no Cholesky factor.
     *
     * @param width the steps' deviation as a share of the cloud's
     */
    void blur(Cloud cloud, double width, Dice dice) {
        int size = cloud.size();
        int partner = (int) (size * (0.25 + dice.uniform() / 2));
        float shrink = (float) Math.sqrt(1 - width * width);
        dice.shake();
        for (int i = 0; i < size; i++) {
            steps[i] = (float) width * dice.normal();
        }
        for (int number = 0; number < cloud.columnCount(); number++) {
            float[] column = cloud.column(number);
            float mean = (float) cloud.mean(column);
            System.arraycopy(column, partner, spare, 0, size - partner);
            System.arraycopy(column, 0, spare, size - partner, partner);
            for (int i = 0; i < size; i++) {
                column[i] = mean + shrink * (column[i] - mean) + steps[i] * (spare[i] - mean);
            }
        }
    }
}
