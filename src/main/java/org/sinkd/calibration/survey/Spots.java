package org.sinkd.calibration.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sinkd.core.Point;
import org.sinkd.site.Area;
import org.sinkd.site.Site;

/**
 * Chooses where to stand next. A fit knows least about places far from any that were surveyed, so the best spot is the
 * one that most lowers the site's mean squared distance to a surveyed place (greedy k-means). The spot where
 * the fit is least sure would not do: that is always an edge or a corner, and says little of the ground between.
 */
final class Spots {
    private static final int CELLS = 600;

    /** Spots this close to the best gain count as equal, and the shortest walk decides. */
    private static final double AS_GOOD = 0.95;

    /** Metres. Nearer an anchor than this, a small slip of the tape is a large error. */
    private static final double CLEARANCE = 1;

    private Spots() {}

    static Point next(Site site, Survey survey) {
        List<Point> cells = grid(site.area());
        List<Point> known = new ArrayList<>(survey.skipped());
        survey.legs().forEach(leg -> known.addAll(along(leg.places())));
        if (known.isEmpty()) {
            // A stand-in far outside, so that every cell has a gap to close.
            known.add(
                    site.area().min().minus(site.area().max().minus(site.area().min())));
        }
        double[] gaps = cells.stream().mapToDouble(cell -> nearest(cell, known)).toArray();
        double[] gains = cells.stream()
                .mapToDouble(spot -> (isClear(spot, site) ? 1 : 0.01) * gain(spot, cells, gaps))
                .toArray();
        int best = IntStream.range(0, gains.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> gains[i]))
                .orElseThrow();
        if (survey.legs().isEmpty()) {
            return cells.get(best);
        }
        Point here = known.get(known.size() - 1);
        return IntStream.range(0, gains.length)
                .filter(i -> gains[i] >= AS_GOOD * gains[best])
                .mapToObj(cells::get)
                .min(Comparator.comparingDouble(here::distanceTo))
                .orElseThrow();
    }

    private static double gain(Point spot, List<Point> cells, double[] gaps) {
        double gain = 0;
        for (int i = 0; i < gaps.length; i++) {
            double distance = spot.distanceTo(cells.get(i));
            gain += Math.max(0, gaps[i] * gaps[i] - distance * distance);
        }
        return gain;
    }

    private static boolean isClear(Point spot, Site site) {
        return site.anchors().stream().allMatch(anchor -> anchor.position().distanceTo(spot) >= CLEARANCE);
    }

    private static double nearest(Point place, List<Point> others) {
        return others.stream().mapToDouble(place::distanceTo).min().orElseThrow();
    }

    /** A few places on each stretch of a walk, ending with its last. */
    private static List<Point> along(List<Point> route) {
        int steps = 8;
        List<Point> places = new ArrayList<>(route.subList(0, 1));
        for (int i = 1; i < route.size(); i++) {
            Point step = route.get(i).minus(route.get(i - 1)).times(1.0 / steps);
            for (int k = 1; k <= steps; k++) {
                places.add(route.get(i - 1).plus(step.times(k)));
            }
        }
        return places;
    }

    /** The centres of near-square cells, at figures that are easy to find with a tape. */
    private static List<Point> grid(Area area) {
        double side = Math.sqrt(area.width() * area.height() / CELLS);
        int columns = (int) Math.max(1, Math.min(CELLS, Math.round(area.width() / side)));
        int rows = CELLS / columns;
        double perMetre = side >= 1 ? 1 : side >= 0.5 ? 2 : 10;
        List<Point> cells = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double x = area.min().x() + area.width() * (column + 0.5) / columns;
                double y = area.min().y() + area.height() * (row + 0.5) / rows;
                cells.add(area.clamp(
                        new Point(Math.round(x * perMetre) / perMetre, Math.round(y * perMetre) / perMetre)));
            }
        }
        return cells;
    }
}
