package org.sinkd.evaluation.picture;

import java.util.List;
import java.util.Map;
import org.sinkd.core.Point;
import org.sinkd.io.Decimals;

/** The frame of a picture: its title and axes, marks placed by value, and a legend below. */
final class Canvas {
    static final double WIDTH = 560;
    static final double LEFT = 52;
    static final double RIGHT = WIDTH - 20;
    static final double TOP = 40;

    private static final double LINE_HEIGHT = 18;
    private static final double LETTER_WIDTH = 7;

    /** Pixels; a mark far outside the picture is brought this near, where it is still clipped. */
    private static final double FAR = 1e5;

    private final Scale across;
    private final Scale up;
    private final Element body = new Element("g");
    private double bottom;

    Canvas(Scale across, Scale up) {
        this.across = across;
        this.up = up;
        this.bottom = up.start() + 2 * LINE_HEIGHT + 6;
    }

    double x(Point point) {
        return Math.max(-FAR, Math.min(FAR, across.pixel(point.x())));
    }

    double y(Point point) {
        return Math.max(-FAR, Math.min(FAR, up.pixel(point.y())));
    }

    void add(Element mark) {
        body.add(mark);
    }

    /** Adds marks that must not spill out of the axes. */
    void addClipped(Element marks) {
        double width = across.end() - across.start();
        double height = up.start() - up.end();
        add(new Element("svg")
                .with("x", across.start())
                .with("y", up.end())
                .with("width", width)
                .with("height", height)
                .with("viewBox", numbers(across.start(), up.end(), width, height))
                .add(marks));
    }

    /** A line through the points, broken at any that is not finite. */
    Element line(List<Point> points) {
        StringBuilder path = new StringBuilder();
        boolean drawing = false;
        for (Point point : points) {
            if (point.isFinite()) {
                path.append(drawing ? 'L' : 'M').append(numbers(x(point), y(point)));
            }
            drawing = point.isFinite();
        }
        return new Element("path").with("d", path.toString());
    }

    /** Lines of no length, whose round caps are the dots. */
    Element dots(List<Point> points) {
        StringBuilder path = new StringBuilder();
        points.stream()
                .filter(Point::isFinite)
                .forEach(point ->
                        path.append('M').append(numbers(x(point), y(point))).append("h0"));
        return new Element("path").with("d", path.toString());
    }

    void axes(String acrossLabel, String upLabel) {
        StringBuilder grid = new StringBuilder();
        for (double tick : across.ticks()) {
            grid.append('M')
                    .append(numbers(across.pixel(tick), up.start()))
                    .append('V')
                    .append(numbers(up.end()));
            add(label(across.label(tick), across.pixel(tick), up.start() + 16, "tick middle"));
        }
        for (double tick : up.ticks()) {
            grid.append('M')
                    .append(numbers(across.start(), up.pixel(tick)))
                    .append('H')
                    .append(numbers(across.end()));
            add(label(up.label(tick), across.start() - 6, up.pixel(tick) + 4, "tick end"));
        }
        add(new Element("path").with("d", grid.toString()).styled("grid"));
        add(label(acrossLabel, (across.start() + across.end()) / 2, up.start() + 33, "tick middle"));
        add(label(upLabel, -(up.start() + up.end()) / 2, across.start() - 38, "tick middle")
                .with("transform", "rotate(-90)"));
    }

    void legend(Map<String, Ink> entries) {
        double x = WIDTH;
        for (Map.Entry<String, Ink> entry : entries.entrySet()) {
            double width = 40 + LETTER_WIDTH * entry.getKey().length();
            if (x + width > WIDTH) {
                x = LEFT;
                bottom += LINE_HEIGHT;
            }
            add(new Element("path")
                    .with("d", "M" + numbers(x, bottom - 12) + "h18")
                    .styled("line key " + entry.getValue().style()));
            add(label(entry.getKey(), x + 24, bottom - 8, "label"));
            x += width;
        }
    }

    void legend(Shades shades) {
        double width = 26;
        int bands = shades.colours().size();
        for (int band = 0; band < bands; band++) {
            add(new Element("path")
                    .with(
                            "d",
                            "M" + numbers(LEFT + band * width, bottom) + "h" + numbers(width) + "v10h-" + numbers(width)
                                    + "z")
                    .with("fill", shades.colours().get(band)));
        }
        Scale scale = new Scale(shades.low(), shades.high(), LEFT, LEFT + bands * width);
        scale.ticks().forEach(tick -> add(label(scale.label(tick), scale.pixel(tick), bottom + 24, "tick middle")));
        add(label(shades.label(), scale.end() + 12, bottom + 10, "label"));
        bottom += 2 * LINE_HEIGHT;
    }

    Element finish(String title) {
        return new Element("svg")
                .styled("picture")
                .with("viewBox", numbers(0, 0, WIDTH, bottom + 6))
                .with("role", "img")
                .with("aria-label", title)
                .add(label(title, LEFT, 22, "title"))
                .add(body);
    }

    static Element label(String text, double x, double y, String classes) {
        return new Element("text").with("x", x).with("y", y).styled(classes).text(text);
    }

    static String numbers(double... pixels) {
        StringBuilder text = new StringBuilder();
        for (double pixel : pixels) {
            Decimals.append(text.append(text.isEmpty() ? "" : " "), pixel, 1);
        }
        return text.toString();
    }
}
