package org.sinkd.core;

import java.util.List;
import java.util.Locale;

/** What an anchor can measure of a tag. */
public enum Kind {
    RSSI("dB"),
    AZIMUTH("deg"),
    ELEVATION("deg"),
    RANGE("m");

    /** Every kind, without the copy that {@code values()} makes. */
    public static final List<Kind> ALL = List.of(values());

    private final String unit;

    Kind(String unit) {
        this.unit = unit;
    }

    /** The unit of a difference between two readings. */
    public String unit() {
        return unit;
    }

    /** The name in files and messages. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@code a - b}, the short way round for an azimuth. */
    public double difference(double a, double b) {
        return this == AZIMUTH ? Angles.wrap(a - b) : a - b;
    }
}
