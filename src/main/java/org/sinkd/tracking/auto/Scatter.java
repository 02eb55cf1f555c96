package org.sinkd.tracking.auto;

import java.util.HashMap;
import java.util.Map;
import org.sinkd.tracking.Reading;

/**
 * Measures how noisy a tag's ranges are, as UWB's and Wi-Fi's differ twentyfold and few sites say which they have. It
 * needs no position: a range's distance from the line between its neighbours is nearly all noise.
 */
final class Scatter {
    /** Seconds that three ranges may span before a bend in the tag's path counts for more than their noise. */
    private static final double LONGEST_SPAN = 2.5;

    /** The median size of a normal deviate. */
    private static final double QUARTILE = 0.6745;

    /** Samples before the estimate is believed, and over which it is then averaged. */
    private static final int FEWEST = 16;

    private static final int MEMORY = 50;

    /** The ratio by which the estimate must differ from the scale in use to replace it. */
    private static final double HYSTERESIS = 1.6;

    /** Bounds on the scale; and the metres below which steady errors, which this cannot see, dominate. */
    private static final double LEAST = 0.5;

    private static final double MOST = 4;
    private static final double FINEST = 0.15;

    /** By anchor. */
    private final Map<Integer, Pair> latest = new HashMap<>();

    private double estimate = 1;
    private double scale = 1;
    private int samples;

    private record Pair(Reading earlier, Reading later) {}

    /** The sensor with the errors that its ranges have shown. */
    Sensor adjusted(Sensor sensor) {
        return scale == 1 || !sensor.isAssumedRange() ? sensor : sensor.scaled(scale);
    }

    /** Takes a range from a sensor as the site describes it. */
    void hear(Sensor sensor, Reading reading) {
        Pair pair = latest.get(reading.anchor());
        // Some radios repeat their last range until they have a new one.
        if (pair != null
                && (reading.time() <= pair.later().time()
                        || reading.range() == pair.later().range())) {
            return;
        }
        latest.put(reading.anchor(), new Pair(pair == null ? reading : pair.later(), reading));
        if (pair == null || pair.earlier().time() == pair.later().time()) {
            return;
        }
        double span = reading.time() - pair.earlier().time();
        if (span <= LONGEST_SPAN) {
            double along = (pair.later().time() - pair.earlier().time()) / span;
            double bend = pair.later().range() - (1 - along) * pair.earlier().range() - along * reading.range();
            double deviation =
                    sensor.link().channel().noise() * Math.sqrt(1 + along * along + (1 - along) * (1 - along));
            learn(Math.abs(bend) / (QUARTILE * deviation), Math.min(1, Math.max(LEAST, FINEST / sensor.deviation())));
        }
    }

    /** A running median, by steps that shrink. */
    private void learn(double sample, double least) {
        samples = Math.min(samples + 1, MEMORY);
        double step = 1 + 1.0 / samples;
        estimate = Math.max(LEAST / 2, Math.min(MOST, sample > estimate ? estimate * step : estimate / step));
        if (samples >= FEWEST && Math.max(estimate / scale, scale / estimate) > HYSTERESIS) {
            scale = Math.max(least, estimate);
        }
    }
}
