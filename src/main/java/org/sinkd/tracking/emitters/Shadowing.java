package org.sinkd.tracking.emitters;

import java.util.List;
import org.sinkd.core.Point;
import org.sinkd.tracking.emitters.PowerField.Triggered;

/**
 * Learns how far powers stray from the path-loss model, in dB. An open field follows it to a fraction of a dB and a
 * building does not, and the difference decides how much to trust the anchors against the motion model.
 */
final class Shadowing {
    private static final double LEAST = 0.1;

    /** A squared excess counts up to this, which leaves Gaussian errors a mean of {@link #CLIPPED_MEAN}. */
    private static final double CLIP = 4;

    private static final double CLIPPED_MEAN = 0.92;

    /** Degrees of freedom that the estimate remembers. */
    private static final double MEMORY = 60;

    private final double most;
    private double db;
    private double remembered = 1;

    Shadowing(double assumed) {
        db = Math.max(LEAST, assumed);
        most = 2 * db;
    }

    double db() {
        return db;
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
        double variance = (remembered + sum / CLIPPED_MEAN) / (remembered + freedom);
        db = Math.max(LEAST, Math.min(most, db * Math.sqrt(variance)));
        // A sharp fall shows that what was remembered was wrong, so it counts for less.
        remembered = Math.min(MEMORY, remembered * Math.min(1, variance * variance) + freedom);
    }
}
