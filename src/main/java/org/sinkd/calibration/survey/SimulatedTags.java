package org.sinkd.calibration.survey;

import java.util.Optional;
import org.sinkd.core.Point;

/** The tags of a simulated site, which go where the surveyor says. Any thread may call. */
public interface SimulatedTags {
    /** Puts a tag at one place now, moves it steadily to another in so many seconds, and leaves it there. */
    void carry(String tag, Point from, Point to, double seconds);

    /** Lets a carried tag wander again. */
    void release(String tag);

    /** Where a tag really is. */
    Optional<Point> truth(String tag);
}
