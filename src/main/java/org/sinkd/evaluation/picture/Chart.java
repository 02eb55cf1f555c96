package org.sinkd.evaluation.picture;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sinkd.core.Point;

/** Lines and dots on two axes, which grow to hold them. A series with an empty label is left out of the legend. */
public final class Chart extends Picture {
    private static final double HEIGHT = 260;

    private final String title;
    private final String acrossLabel;
    private final String upLabel;
    private final Layers layers = new Layers();

    public Chart(String title, String acrossLabel, String upLabel) {
        this.title = title;
        this.acrossLabel = acrossLabel;
        this.upLabel = upLabel;
    }

    /** A point that is not finite breaks the line. */
    public Chart line(String label, Ink ink, List<Point> points) {
        layers.add(label, ink, points, true);
        return this;
    }

    public Chart dots(String label, Ink ink, List<Point> points) {
        layers.add(label, ink, points, false);
        return this;
    }

    @Override
    Element draw() {
        Canvas canvas = new Canvas(
                scale(Point::x, Canvas.LEFT, Canvas.RIGHT), scale(Point::y, Canvas.TOP + HEIGHT, Canvas.TOP));
        canvas.axes(acrossLabel, upLabel);
        layers.paint(canvas);
        return canvas.finish(title);
    }

    private Scale scale(ToDoubleFunction<Point> axis, double start, double end) {
        DoubleSummaryStatistics values = layers.points().mapToDouble(axis).summaryStatistics();
        if (values.getCount() == 0) {
            return new Scale(0, 1, start, end);
        }
        double span = values.getMax() - values.getMin();
        double margin = span > 1e-9 * (1 + Math.abs(values.getMax())) ? span / 40 : 1;
        // An axis that nearly reaches zero starts there.
        double low = values.getMin() >= 0 && values.getMin() < 2 * span ? 0 : values.getMin() - margin;
        return new Scale(low, values.getMax() + margin, start, end);
    }
}
