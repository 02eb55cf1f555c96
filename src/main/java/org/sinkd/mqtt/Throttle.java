package org.sinkd.mqtt;

import org.sinkd.core.Fix;
import org.sinkd.site.MqttSettings;

/**
 * Which of a tag's positions are worth publishing.
 *
 * @param deadBand the metres that it must have moved
 * @param minInterval the seconds that must have passed
 */
record Throttle(double deadBand, double minInterval) {
    static final Throttle NONE = new Throttle(0, 0);
    static final Throttle FOR_DATABASES = new Throttle(1, 10);

    /** Seconds after which a still tag is published anyway, for consumers that have come since. */
    private static final double REFRESH = 300;

    /** Fix times are rounded to this. */
    private static final double MILLISECOND = 1e-3;

    Throttle overriddenBy(MqttSettings.Outputs settings) {
        return new Throttle(
                Double.isNaN(settings.deadBand()) ? deadBand : settings.deadBand(),
                Double.isNaN(settings.minInterval()) ? minInterval : settings.minInterval());
    }

    boolean passes(Fix fix, Fix published) {
        // The wall clock may have stepped back.
        double elapsed = Math.abs(fix.time() - published.time()) + MILLISECOND;
        return elapsed >= minInterval
                && (elapsed >= REFRESH || fix.position().distanceTo(published.position()) >= deadBand);
    }
}
