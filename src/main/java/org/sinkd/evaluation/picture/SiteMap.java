package org.sinkd.evaluation.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Point;
import org.sinkd.site.Anchor;
import org.sinkd.site.Area;
import org.sinkd.site.Site;
import org.sinkd.site.Zone;

/** A site to scale with its anchors and zones, and whatever is drawn over it. Places are in metres. */
public final class SiteMap extends Picture {
    private static final double TALLEST = 460;

    /** With more anchors than this, their names would hide the picture, and show only under the pointer. */
    private static final int MOST_NAMED = 24;

    private final Site site;
    private final String title;
    private final Layers layers = new Layers();
    private final Map<Point, String> marks = new LinkedHashMap<>();
    private @Nullable Shading shading;

    public SiteMap(Site site, String title) {
        this.site = site;
        this.title = title;
    }

    /** Colours the area by a function of x and y, and leaves it blank where that is NaN. */
    public SiteMap shade(Shades shades, DoubleBinaryOperator field) {
        shading = new Shading(site.area(), shades, field);
        return this;
    }

    /** A point that is not finite breaks the line. An empty label is left out of the legend. */
    public SiteMap line(String label, Ink ink, List<Point> points) {
        layers.add(label, ink, points, true);
        return this;
    }

    public SiteMap dots(String label, Ink ink, List<Point> points) {
        layers.add(label, ink, points, false);
        return this;
    }

    /** Rings a place, and writes a label, which may be empty, beside it. */
    public SiteMap mark(String label, Point place) {
        marks.put(place, label);
        return this;
    }

    @Override
    Element draw() {
        Canvas canvas = canvas();
        if (shading != null) {
            shading.paint(canvas);
        }
        canvas.axes("x, m", "y, m");
        Area area = site.area();
        Point upperLeft = new Point(area.min().x(), area.max().y());
        Point lowerRight = new Point(area.max().x(), area.min().y());
        canvas.add(outline(canvas, List.of(area.min(), lowerRight, area.max(), upperLeft))
                .styled("wall"));
        site.zones().forEach(zone -> drawZone(canvas, zone));
        layers.paint(canvas);
        site.anchors().forEach(anchor -> drawAnchor(canvas, anchor));
        marks.forEach((place, label) -> {
            canvas.add(circle(canvas, place, 9).styled("mark"));
            canvas.add(beside(canvas, place, label, 13));
        });
        return canvas.finish(title);
    }

    /** The area and the anchors with a margin, at one scale both ways. */
    private Canvas canvas() {
        Point min = site.area().min();
        Point max = site.area().max();
        for (Anchor anchor : site.anchors()) {
            Point at = anchor.position();
            min = new Point(Math.min(min.x(), at.x()), Math.min(min.y(), at.y()));
            max = new Point(Math.max(max.x(), at.x()), Math.max(max.y(), at.y()));
        }
        double margin = min.distanceTo(max) / 40;
        Point size = max.minus(min).plus(new Point(2 * margin, 2 * margin));
        double pixels = Math.min((Canvas.RIGHT - Canvas.LEFT) / size.x(), TALLEST / size.y());
        return new Canvas(
                new Scale(min.x() - margin, max.x() + margin, Canvas.LEFT, Canvas.LEFT + pixels * size.x()),
                new Scale(min.y() - margin, max.y() + margin, Canvas.TOP + pixels * size.y(), Canvas.TOP));
    }

    private static void drawZone(Canvas canvas, Zone zone) {
        Point middle = zone.polygon().stream()
                .reduce(Point.ZERO, Point::plus)
                .times(1.0 / zone.polygon().size());
        canvas.addClipped(new Element("g")
                .add(outline(canvas, zone.polygon()).styled("zone"))
                .add(Canvas.label(zone.name(), canvas.x(middle), canvas.y(middle), "tick middle halo")));
    }

    private void drawAnchor(Canvas canvas, Anchor anchor) {
        canvas.add(circle(canvas, anchor.position(), 4.5).styled("anchor").add(new Element("title").text(anchor.id())));
        if (site.anchors().size() <= MOST_NAMED) {
            canvas.add(beside(canvas, anchor.position(), anchor.id(), 8));
        }
    }

    /** A label on the side of a place that faces the middle of the site. */
    private Element beside(Canvas canvas, Point place, String text, double gap) {
        boolean onTheLeft = place.x() > site.area().centre().x();
        double x = canvas.x(place) + (onTheLeft ? -gap : gap);
        return Canvas.label(text, x, canvas.y(place) + 4, onTheLeft ? "name halo end" : "name halo");
    }

    private static Element outline(Canvas canvas, List<Point> corners) {
        List<Point> closed = new ArrayList<>(corners);
        closed.add(corners.get(0));
        return canvas.line(closed);
    }

    private static Element circle(Canvas canvas, Point place, double radius) {
        return new Element("circle")
                .with("cx", canvas.x(place))
                .with("cy", canvas.y(place))
                .with("r", radius);
    }
}
