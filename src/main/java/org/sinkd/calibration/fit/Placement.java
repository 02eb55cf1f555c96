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

    /** The factor by which a better position must cut the misfit. Walls alone can make it 1.8. */
    private static final double CLEARLY = 2;

    /** Likewise for a swap, which leaves no position free to chase the walls with. */
    private static final double CLEARLY_SWAPPED = 1.15;

    /** The factor by which the anchor must fit worse than the better of its peers. */
    private static final double WORSE = 1.3;

    /** The log-likelihood that a change must gain besides, which a few places cannot give by chance. */
    private static final double EVIDENCE = 8;

    /** Real antenna arrays read angles up to a third too small, and may be mounted upside down. */
    private static final double[] AZIMUTH_SCALES = {1, 0.85, 0.7, -1, -0.85, -0.7};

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

    /** One for each anchor that heard enough places to tell. */
    public static List<Placement> all(Observations observations) {
        List<Placement> all = new ArrayList<>();
        for (Anchor anchor : observations.site().anchors()) {
            List<Series> telling = observations.series().stream()
                    .filter(each -> each.anchor().equals(anchor) && each.kind() != Kind.ELEVATION)
                    .map(each -> each.byPlace().thinned(MOST_PLACES))
                    .filter(each -> each.samples().size() >= FEWEST_PLACES)
                    .toList();
            if (!telling.isEmpty()) {
                Placement placement = new Placement(anchor, telling);
                placement.search(observations.site());
                all.add(placement);
            }
        }
        return all;
    }

    public Anchor anchor() {
        return anchor;
    }

    public Point best() {
        return best;
    }

    /** Whether each one's readings fit the other's position. */
    public boolean isSwappedWith(Placement other) {
        return belongsAt(other.anchor.position())
                && other.belongsAt(anchor.position())
                && evidence(misfit(other.anchor.position())) + other.evidence(other.misfit(anchor.position()))
                        > EVIDENCE;
    }

    private boolean belongsAt(Point position) {
        return best.distanceTo(position) < best.distanceTo(anchor.position())
                && listed - misfit(position) > Math.max(Math.log(CLEARLY_SWAPPED), (listed - least) / 3);
    }

    /** Whether its readings clearly fit {@link #best} better than the site's position, and worse than its peers' do. */
    public boolean isMisplaced(List<Placement> all) {
        double[] peers = all.stream()
                .filter(other -> !other.anchor.equals(anchor) && other.kinds().equals(kinds()))
                .mapToDouble(other -> other.listed)
                .toArray();
        return best.distanceTo(anchor.position()) > NOTABLE
                && listed - least > Math.log(CLEARLY)
                && evidence(least) > EVIDENCE
                && (peers.length == 0 || listed - Robust.quantile(peers, 0.25) > Math.log(WORSE));
    }

    private List<Kind> kinds() {
        return series.stream().map(Series::kind).toList();
    }

    /** The log-likelihood gained, less the places that the position, level and slope use up. */
    private double evidence(double misfit) {
        return (places - 4) * (listed - misfit);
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
        for (double step = area.diagonal() / GRID; step > NOTABLE / 20; step *= 0.88) {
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
                case RSSI -> powerError(readings, truths);
                case RANGE -> rangeError(readings, truths);
                case AZIMUTH, ELEVATION ->
                    Arrays.stream(AZIMUTH_SCALES)
                            .map(scale -> angleError(readings, truths, scale))
                            .min()
                            .orElseThrow();
            };
            sum += Math.log(Math.max(error, Limits.of(seen.kind()).finest()));
        }
        return sum;
    }

    /** The mean error about a path loss with a credible exponent. */
    private static double powerError(double[] readings, double[] distances) {
        double[] terms = Arrays.stream(distances).map(Law::loss).toArray();
        double centre = Arrays.stream(terms).average().orElseThrow();
        double product = 0;
        double square = Double.MIN_NORMAL;
        for (int i = 0; i < terms.length; i++) {
            product += (terms[i] - centre) * readings[i];
            square += (terms[i] - centre) * (terms[i] - centre);
        }
        double slope = Math.max(1, Math.min(5, product / square));
        double[] left = new double[terms.length];
        Arrays.setAll(left, i -> readings[i] - slope * terms[i]);
        return meanDistance(Kind.RSSI, left, Robust.median(left));
    }

    /** Walls make ranges long and never short, so this judges the shortest of them: those that have a clear path. */
    private static double rangeError(double[] readings, double[] distances) {
        double[] excess = new double[readings.length];
        Arrays.setAll(excess, i -> readings[i] - distances[i]);
        Arrays.sort(excess);
        double floor = excess[excess.length / 10];
        return meanDistance(Kind.RANGE, Arrays.copyOf(excess, Math.max(FEWEST_PLACES, 2 * excess.length / 3)), floor);
    }

    private static double angleError(double[] readings, double[] truths, double scale) {
        double[] left = new double[truths.length];
        Arrays.setAll(left, i -> readings[i] - scale * truths[i]);
        return meanDistance(Kind.AZIMUTH, left, Circle.mean(left));
    }

    private static double meanDistance(Kind kind, double[] values, double centre) {
        return Arrays.stream(values)
                .map(value -> Math.abs(kind.difference(value, centre)))
                .average()
                .orElseThrow();
    }
}
