package org.sinkd.zones;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.site.Area;
import org.sinkd.site.Site;
import org.sinkd.site.Zone;

/** Divides the site among its zones. Where they overlap, the smallest has the place. */
public final class ZoneMap {
    /** The name of what lies in no zone; a zone's name is never empty. */
    static final String OUTSIDE = "";

    private static final int SAMPLES = 64;

    /** Equally likely points of a standard Gaussian, on a sunflower's spiral. */
    private static final List<Point> SPIRAL =
            IntStream.range(0, SAMPLES).mapToObj(ZoneMap::spiralPoint).toList();

    private final Area area;
    private final List<Zone> smallestFirst;

    public ZoneMap(Site site) {
        this.area = site.area();
        this.smallestFirst = site.zones().stream()
                .sorted(Comparator.comparingDouble(Zone::area))
                .toList();
    }

    /** The name of the zone that has a place, or the empty text. */
    public String nameAt(Point place) {
        return nameAt(place, smallestFirst);
    }

    boolean isEmpty() {
        return smallestFirst.isEmpty();
    }

    boolean has(String name) {
        return smallestFirst.stream().anyMatch(zone -> zone.name().equals(name));
    }

    /** The probability of each zone that a Gaussian reaches, given that the tag is within the site's area. */
    Map<String, Double> probabilities(Point position, Covariance covariance) {
        Point mean = area.clamp(position);
        double extent = SPIRAL.get(SAMPLES - 1).length() * Math.sqrt(covariance.xx() + covariance.yy());
        List<Zone> near = new ArrayList<>();
        for (Zone zone : smallestFirst) {
            if (zone.contains(mean.x(), mean.y()) || zone.distanceToEdge(mean) <= extent) {
                near.add(zone);
            }
        }
        // The Cholesky factor of the covariance.
        double xx = Math.sqrt(covariance.xx());
        double yx = xx > 0 ? covariance.xy() / xx : 0;
        double yy = Math.sqrt(Math.max(0, covariance.yy() - yx * yx));
        Map<String, Double> shares = new HashMap<>();
        int within = 0;
        for (Point unit : SPIRAL) {
            Point sample = mean.plus(new Point(xx * unit.x(), yx * unit.x() + yy * unit.y()));
            if (area.contains(sample)) {
                shares.merge(nameAt(sample, near), 1.0, Double::sum);
                within++;
            }
        }
        int total = within;
        shares.replaceAll((name, count) -> count / total);
        return shares;
    }

    private static String nameAt(Point place, List<Zone> zones) {
        for (Zone zone : zones) {
            if (zone.contains(place.x(), place.y())) {
                return zone.name();
            }
        }
        return OUTSIDE;
    }

    private static Point spiralPoint(int index) {
        double radius = Math.sqrt(-2 * Math.log(1 - (index + 0.5) / SAMPLES));
        double angle = index * Math.PI * (3 - Math.sqrt(5));
        return new Point(radius * Math.cos(angle), radius * Math.sin(angle));
    }
}
