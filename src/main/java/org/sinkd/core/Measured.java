package org.sinkd.core;

/** The values that one anchor took from one packet. NaN stands for a kind that it did not measure. */
public interface Measured {
    /** In dBm. */
    double rssi();

    /** In degrees, counter-clockwise from the anchor's yaw. */
    double azimuth();

    /** In degrees above the horizontal. */
    double elevation();

    /** In metres. */
    double range();

    default double value(Kind kind) {
        return switch (kind) {
            case RSSI -> rssi();
            case AZIMUTH -> azimuth();
            case ELEVATION -> elevation();
            case RANGE -> range();
        };
    }

    default boolean has(Kind kind) {
        return Double.isFinite(value(kind));
    }

    default boolean isEmpty() {
        return !(has(Kind.RSSI) || has(Kind.AZIMUTH) || has(Kind.ELEVATION) || has(Kind.RANGE));
    }
}
