package org.sinkd.core;

import org.jspecify.annotations.Nullable;

/**
 * Where a tag was at the end of a period. Every number but {@code z} is finite.
 *
 * @param z the tag's height as the site gives it, or NaN where it gives none
 * @param radius of the circle round the position that should hold the truth 95 % of the time
 * @param anchors how many anchors heard the tag in the period
 */
public record Fix(
        double time,
        String tag,
        Point position,
        double z,
        Point velocity,
        Covariance covariance,
        double radius,
        int anchors,
        @Nullable String zone) {

    public Fix inZone(@Nullable String name) {
        return new Fix(time, tag, position, z, velocity, covariance, radius, anchors, name);
    }

    public Fix at(double newTime) {
        return new Fix(newTime, tag, position, z, velocity, covariance, radius, anchors, zone);
    }
}
