package org.sinkd.calibration.fit;

import org.sinkd.core.Point;

/**
 * A tag's stay within a small patch: a whole standing point, or a step of a walk.
 *
 * @param height the tag's, or NaN where tracking is planar
 * @param pass numbers the unbroken stretches of a tag's path; errors that are not the site's own last within one
 * @param along metres from the start of the pass
 * @param place numbers the neighbourhoods, which are held out whole
 */
public record Visit(Point position, double height, int pass, double along, int place) {}
