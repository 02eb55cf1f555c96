package org.sinkd.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.site.Anchor;
import org.sinkd.site.Area;
import org.sinkd.site.Site;

/** Turns the survey round: finds where an anchor would have to be for its readings to make most sense. */
public final class Placement {
    private static final int FEWEST_PLACES = 6;
    private static final int MOST_PLACES = 200;
    private static final int GRID = 12;

    /** Metres. A smaller error is no worse than the map can absorb. */
    private static final double NOTABLE = 0.5;

    /** The factor by which a better position must cut the misfit. Walls alone can make it 1.4 or so. */
    private static final double CLEARLY = 1.6;

    /** The log-likelihood that it must gain besides, which a few places cannot give by chance. */
    private static final double EVIDENCE = 10;

    private final Anchor anchor;
    private final List<Series> series;
    private final int places;
    private final double listed;
    private Point best;
    private double least;

    private Placement(Anchor anchor, List<Series> series) {
        this.anchor = anchor;
        this.series = series;
        this.places =
                series.stream().mapToInt(each -> each.samples().size()).max().orElse(0);
        this.best = anchor.position();
        this.listed = misfit(best);
        this.least = listed;
    }

    /** The anchors whose readings clearly fit another position better than the site's. */
    public static List<Placement> suspects(Observations observations) {
        List<Placement> suspects = new ArrayList<>();
        for (Anchor anchor : observations.site().anchors()) {
            List<Series> telling = observations.series().stream()
                    .filter(each -> each.anchor().equals(anchor) && each.kind() != Kind.ELEVATION)
                    .map(each -> each.byPlace().thinned(MOST_PLACES))
                    .filter(each -> each.samples().size() >= FEWEST_PLACES)
                    .toList();
            Placement placement = new Placement(anchor, telling);
            placement.search(observations.site());
            if (placement.isSuspect()) {
                suspects.add(placement);
            }
        }
        return suspects;
    }

    public Anchor anchor() {
        return anchor;
    }

    public Point best() {
        return best;
    }

    public boolean isSwappedWith(Placement other) {
        return belongsAt(other.anchor.position()) && other.belongsAt(anchor.position());
    }

    private boolean belongsAt(Point position) {
        return misfit(position) - least < (listed - least) / 2
                && best.distanceTo(position) < best.distanceTo(anchor.position()) / 2;
    }

    private boolean isSuspect() {
        double gain = listed - least;
        return best.distanceTo(anchor.position()) > NOTABLE
                && gain > Math.log(CLEARLY)
                && (places - 4) * gain > EVIDENCE;
    }

    private void search(Site site) {
        Area area = site.area();
        site.anchors().forEach(other -> tryAt(other.position()));
        for (int column = 0; column <= GRID; column++) {
            for (int row = 0; row <= GRID; row++) {
                tryAt(area.min().plus(new Point(column * area.width(), row * area.height()).times(1.0 / GRID)));
            }
        }
        // Bounded, since from far enough off every position fits alike.
        for (double step = area.diagonal() / GRID; step > NOTABLE / 20; step *= 0.75) {
            Point from = best;
            for (int eighth = 0; eighth < 8; eighth++) {
                tryAt(from.plus(new Point(Math.cos(eighth * Math.PI / 4), Math.sin(eighth * Math.PI / 4)).times(step)));
            }
        }
    }

    private void tryAt(Point position) {
        double misfit = misfit(position);
        if (misfit < least) {
            least = misfit;
            best = position;
        }
    }

    /** The sum over the kinds of the logarithm of the error that a response from this position leaves. */
    private double misfit(Point position) {
        Anchor moved = new Anchor(anchor.id(), position, anchor.z(), anchor.yaw());
        double sum = 0;
        for (Series each : series) {
            Series seen = each.from(moved);
            double[] readings =
                    seen.samples().stream().mapToDouble(Sample::value).toArray();
            double[] truths = seen.samples().stream()
                    .mapToDouble(sample -> seen.geometry(sample.visit()))
                    .toArray();
            double error = switch (seen.kind()) {
                case RSSI ->
                    error(
                            Kind.RSSI,
                            readings,
                            Arrays.stream(truths).map(Law::loss).toArray(),
                            1,
                            5);
                case RANGE -> error(Kind.RANGE, readings, truths, 0.9, 1.3);
                case AZIMUTH, ELEVATION -> Math.min(angleError(readings, truths, 1), angleError(readings, truths, -1));
            };
            sum += Math.log(Math.max(error, Limits.of(seen.kind()).finest()));
        }
        return sum;
    }

    /** The mean error about a line whose slope lies within bounds. */
    private static double error(Kind kind, double[] readings, double[] terms, double leastSlope, double mostSlope) {
        double centre = Arrays.stream(terms).average().orElseThrow();
        double product = 0;
        double square = Double.MIN_NORMAL;
        for (int i = 0; i < terms.length; i++) {
            product += (terms[i] - centre) * readings[i];
            square += (terms[i] - centre) * (terms[i] - centre);
        }
        double slope = Math.max(leastSlope, Math.min(mostSlope, product / square));
        double[] left = new double[terms.length];
        Arrays.setAll(left, i -> readings[i] - slope * terms[i]);
        return meanDistance(kind, left, Robust.median(left));
    }

    private static double angleError(double[] readings, double[] truths, int sense) {
        double[] left = new double[truths.length];
        Arrays.setAll(left, i -> readings[i] - sense * truths[i]);
        return meanDistance(Kind.AZIMUTH, left, Circle.mean(left));
    }

    private static double meanDistance(Kind kind, double[] values, double centre) {
        return Arrays.stream(values)
                .map(value -> Math.abs(kind.difference(value, centre)))
                .average()
                .orElseThrow();
    }
}
