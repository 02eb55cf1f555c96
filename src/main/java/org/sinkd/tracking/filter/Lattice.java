package org.sinkd.tracking.filter;

import java.util.ArrayList;
import java.util.List;
import org.sinkd.core.Point;
import org.sinkd.site.Area;

/** Evenly spaced points over an area. */
public final class Lattice {
    private Lattice() {}

    /** The centres of the cells into which so many columns and rows cut the area. */
    public static List<Point> cellCentres(Area area, int columns, int rows) {
        List<Point> centres = new ArrayList<>(columns * rows);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                centres.add(area.min()
                        .plus(new Point((column + 0.5) * area.width() / columns, (row + 0.5) * area.height() / rows)));
            }
        }
        return centres;
    }

    /** The part of the area within {@code reach} of a place, on each axis. */
    public static Area around(Point place, Point reach, Area area) {
        return new Area(area.clamp(place.minus(reach)), area.clamp(place.plus(reach)));
    }
}
