package org.sinkd.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.evaluation.picture.Shades;
import org.sinkd.evaluation.picture.SiteMap;
import org.sinkd.io.Decimals;
import org.sinkd.measurement.Channel;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Anchor;
import org.sinkd.site.Area;
import org.sinkd.site.Site;

/** The Cramér-Rao bound over a site, for one reading of each kind from each anchor, and the best place for one more. */
public final class Plan {
    /** About how many places are judged, and how many are tried for the new anchor. */
    private static final int PLACES = 1600;

    private static final int CANDIDATES = 400;

    private final Site site;
    private final double reach;
    private final List<Kind> kinds;
    private final List<Link> links = new ArrayList<>();
    private final List<Link> typical = new ArrayList<>();
    private final List<Point> places;
    private final List<Information> present;

    /** The bound's mean over the area, and the value that 95 % of the area is within, in metres. */
    public record Summary(double mean, double p95) {}

    /** A place for one more anchor, and what the site would then attain. */
    public record Suggestion(Point place, Summary summary) {}

    /** @param reach metres beyond which an anchor hears nothing */
    public Plan(MeasurementModel model, Set<Kind> kinds, double reach) {
        this.site = model.site();
        this.reach = reach;
        this.kinds = kinds.stream().sorted().toList();
        for (Kind kind : this.kinds) {
            // Beside calibrated anchors, one that the survey never heard measure this kind is taken not to.
            boolean surveyed = model.links(kind).stream().anyMatch(Link::calibrated);
            List<Link> ofKind = model.links(kind).stream()
                    .filter(link -> link.calibrated() == surveyed)
                    .sorted(Comparator.comparingDouble(link -> link.channel().spread()))
                    .toList();
            links.addAll(ofKind);
            typical.add(ofKind.get(ofKind.size() / 2));
        }
        this.places = lattice(PLACES, 0.5);
        this.present = places.stream().map(this::informationAt).toList();
    }

    /** In metres. */
    public double boundAt(Point place) {
        return informationAt(place).bound();
    }

    public Summary summary() {
        return summaryWith(List.of());
    }

    /** Tries an anchor like the site's others over the whole area, edges included, for the lowest mean. */
    public Suggestion suggestion() {
        return lattice(CANDIDATES, 0).stream()
                .map(place -> new Suggestion(place, summaryWith(anchorAt(place))))
                .min(Comparator.comparingDouble(each -> each.summary().mean()))
                .orElseThrow();
    }

    public String svg(Suggestion suggestion) {
        String measured = kinds.stream().map(Kind::label).collect(Collectors.joining(", "));
        String gain = "one more anchor: mean " + Decimals.fixed(summary().mean(), 2) + " to "
                + Decimals.fixed(suggestion.summary().mean(), 2) + " m";
        return new SiteMap(site, site.name() + ": attainable error from " + measured)
                .shade(Shades.rising("least RMSE per packet, m", summary().p95()), (x, y) -> boundAt(new Point(x, y)))
                .mark(gain, suggestion.place())
                .svg();
    }

    private Summary summaryWith(List<Link> added) {
        double[] bounds = new double[places.size()];
        Arrays.setAll(
                bounds, i -> present.get(i).plus(from(added, places.get(i))).bound());
        Arrays.sort(bounds);
        return new Summary(Arrays.stream(bounds).average().orElseThrow(), Errors.percentile(bounds, 95));
    }

    private Information informationAt(Point place) {
        return Information.vague(site.area()).plus(from(links, place));
    }

    private Information from(List<Link> some, Point place) {
        double height = site.tags().height();
        Information total = Information.NONE;
        for (Link link : some) {
            if (link.anchor().distance(place.x(), place.y(), height) <= reach) {
                total = total.plus(Information.of(link, place, height, 1));
            }
        }
        return total;
    }

    private List<Link> anchorAt(Point place) {
        return typical.stream()
                .map(like -> new Link(
                        new Anchor("", place, like.anchor().z(), 0),
                        like.kind(),
                        new Channel(
                                like.channel().response(),
                                like.channel().noise(),
                                like.channel().spread(),
                                null),
                        like.calibrated(),
                        like.correlation(),
                        like.nlosMax()))
                .toList();
    }

    /** Near-square cells: their corners for an inset of 0, or their centres for 0.5. */
    private List<Point> lattice(int cells, double inset) {
        Area area = site.area();
        int columns =
                (int) Math.max(2, Math.min(cells / 2.0, Math.rint(Math.sqrt(cells * area.width() / area.height()))));
        int rows = cells / columns;
        List<Point> points = new ArrayList<>();
        for (int row = 0; row + inset <= rows; row++) {
            for (int column = 0; column + inset <= columns; column++) {
                points.add(area.min()
                        .plus(new Point(
                                area.width() * (column + inset) / columns, area.height() * (row + inset) / rows)));
            }
        }
        return points;
    }
}
