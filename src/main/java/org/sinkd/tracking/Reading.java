package org.sinkd.tracking;

import org.sinkd.core.Measured;

/**
 * A report as a tracker sees it: about its own tag, with the tag's known power offset taken out.
 *
 * @param anchor the anchor's number in the site
 */
public record Reading(double time, int anchor, double rssi, double azimuth, double elevation, double range)
        implements Measured {
    Reading at(double newTime) {
        return new Reading(newTime, anchor, rssi, azimuth, elevation, range);
    }
}
