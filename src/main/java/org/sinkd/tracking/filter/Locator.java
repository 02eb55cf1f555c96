package org.sinkd.tracking.filter;

import java.util.List;
import org.sinkd.site.Area;

/** Finds a position from one moment's observations alone. */
public interface Locator {
    /** Takes at least one observation, and answers within the area. */
    Located locate(List<Observation> observations);

    /** The maximum-likelihood position. */
    static Locator likeliest(Area area) {
        return observations -> new PositionFit(observations).solve(area);
    }
}
