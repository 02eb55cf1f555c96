package org.sinkd.calibration.fit;

import org.sinkd.core.Kind;

/**
 * What is known of a kind of radio measurement before any survey, in its unit.
 *
 * @param siteLevel how far a site's level may be from the assumed one, as a deviation
 * @param siteSlope likewise its exponent or scale
 * @param anchorLevel how far one anchor's level may be from its site's
 * @param anchorSlope likewise its exponent or scale
 * @param leastSlope the least credible exponent or scale
 * @param finest the smallest error that a fit may claim
 */
record Limits(
        double siteLevel,
        double siteSlope,
        double anchorLevel,
        double anchorSlope,
        double leastSlope,
        double mostSlope,
        double finest) {

    static Limits of(Kind kind) {
        return switch (kind) {
            case RSSI -> new Limits(20, 1, 4, 0.25, 0.5, 6, 0.3);
            case AZIMUTH -> new Limits(10, 0.1, 10, 0.1, 0.5, 1.5, 0.2);
            case ELEVATION -> new Limits(15, 0.3, 10, 0.2, 0.1, 2, 0.2);
            case RANGE -> new Limits(10, 0.1, 1, 0.05, 0.5, 2, 0.01);
        };
    }
}
