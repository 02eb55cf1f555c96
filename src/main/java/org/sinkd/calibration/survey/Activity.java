package org.sinkd.calibration.survey;

import java.util.List;
import java.util.Map;
import org.sinkd.core.Point;

/** What a survey is busy with, at one moment. */
public sealed interface Activity {
    /**
     * A leg is being recorded.
     *
     * @param places one for a standing point
     * @param passed how many of them the tag has been at
     * @param fraction how much is done, from 0 to 1
     * @param awaitsPass whether the surveyor must say when the next is reached
     * @param samples so far, for every anchor in the site's order
     */
    record Recording(List<Point> places, int passed, double fraction, boolean awaitsPass, Map<String, Integer> samples)
            implements Activity {}

    /** A calibration is being fitted. */
    record Fitting(String stage, double fraction) implements Activity {}
}
