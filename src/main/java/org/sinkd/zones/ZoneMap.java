package org.sinkd.zones;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

    /** Equally likely points of a standard Gaussian, on a sunflower's spiral from the centre outwards. */
    private static final List<Point> SPIRAL =
            IntStream.range(0, SAMPLES).mapToObj(ZoneMap::spiralPoint).toList();

    /** Added to both sides of the odds, which it keeps finite: about 50 to 1 at most. */
    private static final double DOUBT = 0.02;

    private final Area area;
    private final List<Zone> smallestFirst;

    /** The likeliest zone other than a tag's present one, and the odds that the tag is in it rather than in that. */
    record Rival(String name, double odds) {}

    public ZoneMap(Site site) {
        this.area = site.area();
        this.smallestFirst = site.zones().stream()
                .sorted(Comparator.comparingDouble(Zone::area))
                .toList();
    }

    /** The name of the zone that has a place, or the empty text. */
    public String nameAt(Point place) {
        return name(smallestFirst, indexAt(smallestFirst, place.x(), place.y()));
    }

    boolean isEmpty() {
        return smallestFirst.isEmpty();
    }

    boolean has(String name) {
        return name.equals(OUTSIDE)
                || smallestFirst.stream().anyMatch(zone -> zone.name().equals(name));
    }

    /** Weighs the zones by their shares of a Gaussian, given that the tag is within the site's area. */
    Rival rivalOf(String present, Point position, Covariance covariance) {
        Point mean = area.clamp(position);
        double extent = SPIRAL.get(SAMPLES - 1).length() * Math.sqrt(covariance.xx() + covariance.yy());
        List<Zone> near = new ArrayList<>();
        for (Zone zone : smallestFirst) {
            if (zone.contains(mean.x(), mean.y()) || zone.distanceToEdge(mean) <= extent) {
                near.add(zone);
            }
        }
        int[] counts = count(near, mean, covariance);
        String rival = OUTSIDE;
        int theirs = 0;
        int ours = 0;
        int total = 0;
        for (int i = 0; i < counts.length; i++) {
            total += counts[i];
            if (name(near, i).equals(present)) {
                ours = counts[i];
            } else if (counts[i] > theirs) {
                rival = name(near, i);
                theirs = counts[i];
            }
        }
        double doubt = DOUBT * Math.max(1, total);
        return new Rival(rival, (theirs + doubt) / (ours + doubt));
    }

    /** How many of the spiral's points fall in each zone, and last how many in none. */
    private int[] count(List<Zone> zones, Point mean, Covariance covariance) {
        // The Cholesky factor of the covariance.
        double xx = Math.sqrt(covariance.xx());
        double yx = covariance.xy() / xx;
        double yy = Math.sqrt(Math.max(0, covariance.yy() - yx * yx));
        int[] counts = new int[zones.size() + 1];
        for (int i = 0; i < SAMPLES; i++) {
            Point unit = SPIRAL.get(i);
            double x = mean.x() + xx * unit.x();
            double y = mean.y() + yx * unit.x() + yy * unit.y();
            if (area.clampX(x) == x && area.clampY(y) == y) {
                counts[indexAt(zones, x, y)]++;
            }
        }
        return counts;
    }

    private static int indexAt(List<Zone> zones, double x, double y) {
        int index = 0;
        while (index < zones.size() && !zones.get(index).contains(x, y)) {
            index++;
        }
        return index;
    }

    private static String name(List<Zone> zones, int index) {
        return index < zones.size() ? zones.get(index).name() : OUTSIDE;
    }

    private static Point spiralPoint(int index) {
        double radius = Math.sqrt(-2 * Math.log(1 - (index + 0.5) / SAMPLES));
        double angle = index * Math.PI * (3 - Math.sqrt(5));
        return new Point(radius * Math.cos(angle), radius * Math.sin(angle));
    }
}
