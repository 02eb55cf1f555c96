package org.sinkd.tracking.emitters;

import java.util.List;
import java.util.stream.DoubleStream;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.emitters.PowerField.Triggered;

/**
 * Learns how far powers stray from the path-loss model, in dB. An open field follows it to a fraction of a dB and a
 * building does not, and the difference decides how much to trust the anchors against the motion model.
 */
final class Shadowing {
    private static final double LEAST = 0.1;

    /** The ratio between one level that is tried and the next. */
    private static final double RUNG = 2;

    /** What it costs to drop from the learned level by a rung at once. */
    private static final double LEAP = 10;

    /** A squared excess counts up to this, which leaves Gaussian errors a mean of {@link #CLIPPED_MEAN}. */
    private static final double CLIP = 4;

    private static final double CLIPPED_MEAN = 0.92;

    /** Degrees of freedom that the estimate remembers. */
    private static final double MEMORY = 60;

    /**
     * How many times too small a fit's covariance is where shadowing rules, found by simulation: the posterior is then
     * far from Gaussian, and shadowing that lasts does not average out as the filter assumes.
     */
    private static final double WIDENING = 2.5;

    private static final double STEADY_WIDENING = 8;

    /** The added noise, in dB of the weakest power heard. */
    private final double noise;

    private final double widening;
    private final double most;
    private double db;
    private double remembered;

    Shadowing(PowerField field, boolean steady) {
        noise = field.noise() / (field.sensitivity() * PowerField.NEPERS_PER_DB);
        widening = steady ? STEADY_WIDENING : WIDENING;
        db = Math.max(LEAST, field.shadowing());
        most = 2 * db;
    }

    /**
     * The levels worth trying: at first all up to the assumed one, and then the learned one and the next below, since
     * a wrong scene and a high level can keep each other in place.
     */
    List<Double> candidates() {
        return DoubleStream.iterate(db, level -> level / RUNG)
                .takeWhile(level -> level >= LEAST)
                .limit(remembered == 0 ? Long.MAX_VALUE : 2)
                .boxed()
                .toList();
    }

    double costOf(double level) {
        return level < db ? LEAP * remembered / MEMORY : 0;
    }

    /** The estimate with the covariance to report. */
    Estimate widened(Estimate estimate) {
        double factor = 1 + (widening - 1) * db * db / (db * db + noise * noise);
        Covariance fitted = estimate.covariance();
        Covariance wide = new Covariance(factor * fitted.xx(), factor * fitted.xy(), factor * fitted.yy());
        return new Estimate(estimate.time(), estimate.position(), estimate.velocity(), wide, estimate.label());
    }

    /** Takes in what the emitters leave of a period's evidence, after {@code fitted} numbers were fitted to it. */
    void learn(Evidence evidence, List<Point> emitters, double fitted) {
        double freedom = evidence.triggered().size() - fitted;
        if (freedom < 1) {
            return;
        }
        double sum = 0;
        for (Triggered sensor : evidence.triggered()) {
            sum += Math.min(CLIP, Math.pow(evidence.excess(sensor.anchor(), emitters), 2));
        }
        double weight = evidence.shadowing() < db ? 0 : remembered;
        double variance = (weight + sum / CLIPPED_MEAN) / (weight + freedom);
        db = Math.max(LEAST, Math.min(most, evidence.shadowing() * Math.sqrt(variance)));
        remembered = Math.min(MEMORY, weight + freedom);
    }
}
