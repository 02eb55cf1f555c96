package org.sinkd.tracking.auto;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Kind;
import org.sinkd.measurement.ResidualMap;
import org.sinkd.site.Area;

/** Scores a cloud's particles by a slice's observations, one observation after another. */
final class Likelihood {
    /** Near enough the peak of any Student density of unit scale. */
    private static final double LOG_PEAK = Math.log(0.38);

    /** Every so many particles stand for the cloud in an innovation. */
    private static final int SAMPLE = 16;

    /** The skew of a signal's strength, which fades by more than it ever gains. */
    private static final float SKEW = 0.15f;

    /** Deviations by which the skewed density's mode lies above its mean: 2 sqrt(2 / pi) times the skew. */
    private static final double MODE = 1.6 * SKEW;

    private final Places places;
    private final float[] scores = new float[Budget.MOST_IN_SEARCH];
    private final float[] residuals = new float[Budget.MOST_IN_SEARCH];
    private final float[] spreads = new float[Budget.MOST_IN_SEARCH];
    private int size;

    /** The mean and variance of an observation's residual over the cloud. */
    record Innovation(double mean, double variance) {}

    Likelihood(Area area) {
        this.places = new Places(area.min());
    }

    void begin(Cloud cloud, List<Observation> observations, double height) {
        size = cloud.size();
        places.take(cloud, observations, height);
        Arrays.fill(scores, 0, size, 0);
    }

    /** The log-likelihoods so far. */
    float[] scores() {
        return scores;
    }

    /** Turns to an observation, and gives each particle's residual. */
    float[] compare(Observation observation, double offset, Biases.@Nullable Bias bias) {
        places.residuals(observation.sensor().link(), (float) (observation.value() - offset), residuals);
        if (bias != null) {
            subtract(bias.means());
        }
        if (observation.sensor().kind() == Kind.AZIMUTH) {
            for (int i = 0; i < size; i++) {
                residuals[i] = Quick.wrap(residuals[i]);
            }
        }
        return residuals;
    }

    void subtract(float[] offsets) {
        for (int i = 0; i < size; i++) {
            residuals[i] -= offsets[i];
        }
    }

    Innovation innovation(float[] weights) {
        double total = Double.MIN_NORMAL;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < size; i += SAMPLE) {
            double weighted = (double) weights[i] * residuals[i];
            total += weights[i];
            sum += weighted;
            squares += weighted * residuals[i];
        }
        double mean = sum / total;
        return new Innovation(mean, Math.max(0, squares / total - mean * mean));
    }

    /** Scores the residuals as precise ranges, which only a search or an ambiguous geometry leaves to particles. */
    void addEchoing(Observation observation, double biasVariance) {
        Echoes echoes = new Echoes(observation, biasVariance);
        for (int i = 0; i < size; i++) {
            scores[i] += Quick.log(echoes.density(residuals[i]));
        }
    }

    /** Scores the residuals as ranges that may be blocked. */
    void addThrough(Walls walls, Observation observation, double biasVariance) {
        float deviation = (float) Math.sqrt(observation.variance() + biasVariance);
        float measured = (float) observation.value();
        float weight = (float) observation.weight();
        for (int i = 0; i < size; i++) {
            scores[i] += weight * Quick.log(walls.density(measured, residuals[i], deviation));
        }
    }

    /**
     * Scores the residuals by Student's distribution, whose heavy tails forgive an outlier. It uses them up.
     *
     * @param biasVariance the variance of the offsets that were taken off
     */
    void addStudent(Observation observation, double biasVariance) {
        Sensor sensor = observation.sensor();
        float weight = (float) observation.weight();
        float tail = (float) sensor.tail();
        float steepness = weight * (tail + 1) / 2;
        ResidualMap map = sensor.link().channel().map();
        if (map == null) {
            double variance = observation.variance() + biasVariance;
            float peak = weight * (float) (LOG_PEAK - Math.log(variance) / 2);
            float scale = (float) (1 / (tail * variance));
            for (int i = 0; i < size; i++) {
                scores[i] += peak - steepness * Quick.log(1 + residuals[i] * residuals[i] * scale);
            }
            return;
        }
        places.spreads(map, spreads);
        if (sensor.kind() == Kind.RSSI) {
            skew((float) (MODE * Math.sqrt(observation.variance())));
        }
        float factor = (float) (sensor.spreadFactor() * sensor.spreadFactor());
        float noise = (float) (observation.noise() + biasVariance);
        float pull = weight * (float) sensor.surveyPull() / 2;
        float peak = weight * (float) (LOG_PEAK + (sensor.surveyPull() - 1) * Math.log(sensor.deviation()));
        for (int i = 0; i < size; i++) {
            spreads[i] = noise + factor * spreads[i] * spreads[i];
            residuals[i] = 1 + residuals[i] * residuals[i] / (tail * spreads[i]);
        }
        for (int i = 0; i < size; i++) {
            scores[i] += peak - steepness * Quick.log(residuals[i]) - pull * Quick.log(spreads[i]);
        }
    }

    /** Stretches the residuals above the mode, which lies above the map's mean, and shrinks those below it. */
    private void skew(float mode) {
        for (int i = 0; i < size; i++) {
            residuals[i] += SKEW * Math.abs(residuals[i] - mode) - mode;
        }
    }
}
