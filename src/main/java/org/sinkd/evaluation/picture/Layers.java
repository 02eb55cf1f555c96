package org.sinkd.evaluation.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinkd.core.Point;

/** The lines and dots of a picture, in the order in which they are painted. */
final class Layers {
    /** Longer series are thinned, which keeps a page small however long the recording. */
    private static final int MOST_POINTS = 2000;

    private final List<Layer> layers = new ArrayList<>();
    private final Map<String, Ink> legend = new LinkedHashMap<>();

    private record Layer(Ink ink, List<Point> points, boolean joined) {}

    void add(String label, Ink ink, List<Point> points, boolean joined) {
        int stride = points.size() / MOST_POINTS + 1;
        List<Point> thinned = IntStream.range(0, points.size())
                .filter(i -> i % stride == 0 || !points.get(i).isFinite())
                .mapToObj(points::get)
                .toList();
        layers.add(new Layer(ink, thinned, joined));
        if (!label.isEmpty()) {
            legend.putIfAbsent(label, ink);
        }
    }

    Stream<Point> points() {
        return layers.stream().flatMap(layer -> layer.points().stream()).filter(Point::isFinite);
    }

    void paint(Canvas canvas) {
        Element marks = new Element("g");
        for (Layer layer : layers) {
            Element mark = layer.joined() ? canvas.line(layer.points()) : canvas.dots(layer.points());
            marks.add(mark.styled(
                    (layer.joined() ? "line " : "dots ") + layer.ink().style()));
        }
        canvas.addClipped(marks);
        canvas.legend(legend);
    }
}
