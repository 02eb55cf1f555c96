package org.sinkd.calibration.fit;

import java.util.List;
import org.sinkd.core.Point;
import org.sinkd.site.Area;

/** Sums on rectangles. */
final class Box {
    private Box() {}

    static Area around(List<Residual> residuals) {
        var xs = residuals.stream().mapToDouble(each -> each.spot().x()).summaryStatistics();
        var ys = residuals.stream().mapToDouble(each -> each.spot().y()).summaryStatistics();
        return new Area(new Point(xs.getMin(), ys.getMin()), new Point(xs.getMax(), ys.getMax()));
    }

    /** A box grown by a margin and cut to an area. */
    static Area grown(Area box, double margin, Area within) {
        Point step = new Point(margin, margin);
        return new Area(
                within.clamp(box.min().minus(step)), within.clamp(box.max().plus(step)));
    }

    /** 0 inside. */
    static double distance(Area box, double x, double y) {
        double dx = x - box.clampX(x);
        double dy = y - box.clampY(y);
        return Math.sqrt(dx * dx + dy * dy);
    }
}
