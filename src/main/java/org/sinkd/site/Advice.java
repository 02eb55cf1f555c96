package org.sinkd.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sinkd.core.Point;
import org.sinkd.io.Decimals;
import org.sinkd.io.Text;

/** Finds what is valid in a site, and yet will make its positions poor or surprising. */
public final class Advice {
    /** Metres within which two anchors see the same thing. */
    private static final double COINCIDENT = 0.1;

    /** Anchors whose spread across their line is under this share of their spread along it are collinear. */
    private static final double FLAT = 0.05;

    private static final int MOST_NAMED = 5;

    private final Site site;
    private final List<String> found = new ArrayList<>();

    private Advice(Site site) {
        this.site = site;
    }

    /** A sentence for each weakness, with its remedy. */
    public static List<String> on(Site site) {
        Advice advice = new Advice(site);
        advice.geometry();
        advice.heights();
        advice.strays();
        advice.settings();
        return List.copyOf(advice.found);
    }

    private void geometry() {
        List<Anchor> distinct = new ArrayList<>();
        for (Anchor anchor : site.anchors()) {
            distinct.stream()
                    .filter(other -> other.position().distanceTo(anchor.position()) < COINCIDENT)
                    .findFirst()
                    .ifPresentOrElse(
                            other -> found.add("anchors " + Text.quoted(other.id()) + " and " + Text.quoted(anchor.id())
                                    + " coincide in x and y, so they give one viewpoint; check their positions"),
                            () -> distinct.add(anchor));
        }
        if (distinct.size() < 3) {
            found.add("too few anchors: RSSI or ranges need three places to fix a position, and angles two;"
                    + " this site has " + distinct.size());
        } else if (areCollinear(distinct.stream().map(Anchor::position).toList())) {
            found.add("the anchors are collinear, or nearly so: RSSI and ranges cannot tell one side of their line"
                    + " from the other; move one off the line");
        }
    }

    /** Compares the principal axes of the points' scatter. */
    private static boolean areCollinear(List<Point> points) {
        Point centre = points.stream().reduce(Point.ZERO, Point::plus).times(1.0 / points.size());
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (Point point : points) {
            Point offset = point.minus(centre);
            xx += offset.x() * offset.x();
            xy += offset.x() * offset.y();
            yy += offset.y() * offset.y();
        }
        double gap = Math.hypot(xx - yy, 2 * xy);
        return xx + yy - gap < FLAT * FLAT * (xx + yy + gap);
    }

    private void heights() {
        List<String> without = site.anchors().stream()
                .filter(anchor -> Double.isNaN(anchor.z()))
                .map(Anchor::id)
                .toList();
        boolean tagsHaveHeight = !Double.isNaN(site.tags().height());
        if (!tagsHaveHeight && without.size() < site.anchors().size()) {
            found.add("anchors have heights and tags have none, so distances are taken as level and elevations"
                    + " are unused; set height under [tags]");
        } else if (tagsHaveHeight) {
            name(
                    "anchors without a height are taken to be level with the tags; give position = [x, y, z] for",
                    without);
        }
    }

    private void strays() {
        Area area = site.area();
        name(
                "anchors lie farther from the area than it is wide; check the units and positions of",
                site.anchors().stream()
                        .filter(anchor -> area.clamp(anchor.position()).distanceTo(anchor.position()) > area.diagonal())
                        .map(Anchor::id)
                        .toList());
        name(
                "no tag is placed outside the area; enlarge it, or move zone",
                site.zones().stream()
                        .filter(zone -> !zone.polygon().stream().allMatch(area::contains))
                        .map(Zone::name)
                        .toList());
        name(
                "no tag is placed outside the area; enlarge it, or check the position of tag",
                site.tags().listed().values().stream()
                        .filter(tag -> !tag.position().map(area::contains).orElse(true))
                        .map(Tag::id)
                        .toList());
    }

    private void settings() {
        name(
                "a radio's reports will be ignored; add an [[anchor]] block for",
                site.radios().stream()
                        .flatMap(radio -> radio.anchor().stream())
                        .filter(id -> site.anchors().numberOf(id) < 0)
                        .toList());
        name(
                "the deny list overrides the [[tag]] block of",
                site.tags().listed().values().stream()
                        .map(Tag::id)
                        .filter(id -> !site.tags().admits(id))
                        .toList());
        if (site.tracking().timeout() < site.tracking().period()) {
            found.add("the timeout is shorter than the period, so one silent period loses a tag; raise it to at least "
                    + Decimals.exact(site.tracking().period()));
        }
    }

    private void name(String sentence, List<String> names) {
        if (!names.isEmpty()) {
            found.add(sentence + " "
                    + names.stream().limit(MOST_NAMED).map(Text::quoted).collect(Collectors.joining(", "))
                    + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : ""));
        }
    }
}
