package org.sinkd.evaluation.picture;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import org.sinkd.core.Point;
import org.sinkd.site.Area;

/** A function of place, painted as one path for each band of colour, in strips along x. */
record Shading(Area area, Shades shades, DoubleBinaryOperator field) {
    private static final double CELL_PIXELS = 3;
    private static final int BLANK = -1;

    void paint(Canvas canvas) {
        double width = canvas.x(area.max()) - canvas.x(area.min());
        double height = canvas.y(area.min()) - canvas.y(area.max());
        int columns = (int) Math.ceil(width / CELL_PIXELS);
        int rows = (int) Math.ceil(height / CELL_PIXELS);
        Element cells = new Element("svg")
                .with("x", canvas.x(area.min()))
                .with("y", canvas.y(area.max()))
                .with("width", width)
                .with("height", height)
                .with("viewBox", "0 0 " + columns + " " + rows)
                .with("preserveAspectRatio", "none")
                .with("shape-rendering", "crispEdges");
        strips(columns, rows)
                .forEach((band, path) -> cells.add(new Element("path")
                        .with("d", path.toString())
                        .with("stroke", shades.colours().get(band))));
        canvas.add(cells);
        canvas.legend(shades);
    }

    private Map<Integer, StringBuilder> strips(int columns, int rows) {
        Map<Integer, StringBuilder> strips = new TreeMap<>();
        for (int row = 0; row < rows; row++) {
            int start = 0;
            int band = BLANK;
            for (int column = 0; column <= columns; column++) {
                int next = column == columns ? BLANK : bandAt((column + 0.5) / columns, 1 - (row + 0.5) / rows);
                if (next != band) {
                    if (band != BLANK) {
                        strips.computeIfAbsent(band, key -> new StringBuilder())
                                .append("M" + start + " " + row + ".5H" + column);
                    }
                    start = column;
                    band = next;
                }
            }
        }
        return strips;
    }

    private int bandAt(double across, double up) {
        Point place = area.min().plus(new Point(across * area.width(), up * area.height()));
        double value = field.applyAsDouble(place.x(), place.y());
        return Double.isNaN(value) ? BLANK : shades.band(value);
    }
}
