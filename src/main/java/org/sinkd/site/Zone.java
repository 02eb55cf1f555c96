package org.sinkd.site;

import java.util.List;
import org.sinkd.core.Point;

/** A {@code [[zone]]} block: a named polygon. */
public record Zone(String name, List<Point> polygon) {
    static List<Zone> readAll(Table site) {
        return site.blocks("zone", table -> new Zone(table.requiredText("name", "dock"), table.points("polygon")));
    }
}
