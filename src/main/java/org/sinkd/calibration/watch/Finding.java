package org.sinkd.calibration.watch;

import org.sinkd.core.Event;
import org.sinkd.io.Decimals;

/** What one round's evidence says of an anchor, with a sentence for people. */
record Finding(Event.Type type, String detail) {
    static final Finding WELL = new Finding(Event.Type.ANCHOR_FOUND, "it measures as it should again");

    static Finding deaf(String evidence) {
        return new Finding(Event.Type.ANCHOR_DEAF, evidence + "; check its antenna, and what stands in front of it");
    }

    static Finding weak(double decibels) {
        return deaf("it hears " + Decimals.fixed(-decibels, 0) + " dB less than it did");
    }

    static Finding moved(String evidence) {
        return new Finding(
                Event.Type.ANCHOR_MOVED, evidence + "; put it back, or correct the site and calibrate again");
    }

    /** @param shift of its azimuths, in degrees, which is opposite to the turn */
    static Finding turned(double shift) {
        return new Finding(
                Event.Type.ANCHOR_TURNED,
                "it seems turned by " + Decimals.fixed(Math.abs(shift), 0) + " degrees "
                        + (shift > 0 ? "clockwise" : "counter-clockwise") + "; turn it back, or calibrate again");
    }

    boolean isFault() {
        return type != Event.Type.ANCHOR_FOUND;
    }
}
