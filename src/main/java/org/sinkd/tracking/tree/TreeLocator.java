package org.sinkd.tracking.tree;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Channel;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.PathLoss;
import org.sinkd.site.Area;
import org.sinkd.site.MethodSettings;
import org.sinkd.tracking.filter.Lattice;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.Locator;
import org.sinkd.tracking.filter.Observation;

/** A regression tree trained on the RSSI that the path-loss model gives over a grid: Ahmadi and Bouallegue, 2.2. */
final class TreeLocator implements Locator {
    /** On a large site the grid is thinned to so many points, and so many values, to fit a small heap. */
    private static final int MOST_POINTS = 10_000;

    private static final int MOST_VALUES = 500_000;

    /** Simulated readings from which the tree's error is found. */
    private static final int TRIALS = 2000;

    private final List<Link> links;
    private final RegressionTree tree;
    private final double errorVariance;

    TreeLocator(MeasurementModel model, double height) {
        MethodSettings.Tree settings = model.site().methods().tree();
        links = model.links(Kind.RSSI).stream()
                .map(link -> withTwoSlopes(link, settings))
                .toList();
        List<Point> grid =
                grid(model.site().area(), settings.spacing(), Math.min(MOST_POINTS, MOST_VALUES / links.size()));
        double[][] powers = links.stream()
                .map(link -> grid.stream()
                        .mapToDouble(at -> link.expected(at.x(), at.y(), height))
                        .toArray())
                .toArray(double[][]::new);
        tree = RegressionTree.grow(grid, powers, settings.leafSize());
        errorVariance = errorVariance(grid, powers) + settings.spacing() * settings.spacing() / 12;
    }

    @Override
    public Located locate(List<Observation> observations) {
        double[] powers = new double[links.size()];
        Arrays.fill(powers, Double.NaN);
        observations.forEach(observation -> powers[observation.anchor()] = observation.value());
        Located found = tree.predict(powers);
        Covariance spread = found.covariance();
        return new Located(
                found.position(),
                new Covariance(spread.xx() + errorVariance, spread.xy(), spread.yy() + errorVariance));
    }

    /** The lattice's points inside the area, off its edges: 19 by 15 for the paper's room. */
    static List<Point> grid(Area area, double spacing, int most) {
        double step = Math.max(spacing, Math.sqrt(area.width() * area.height() / most));
        int columns = (int) Math.max(1, Math.min(most, Math.round(area.width() / step) - 1));
        int rows = (int) Math.max(1, Math.min(most / columns, Math.round(area.height() / step) - 1));
        Point margin = new Point(area.width() / (columns + 1), area.height() / (rows + 1)).times(0.5);
        return Lattice.cellCentres(new Area(area.min().plus(margin), area.max().minus(margin)), columns, rows);
    }

    /** The paper's model (6), made continuous. A calibration's own slopes come first. */
    private static Link withTwoSlopes(Link link, MethodSettings.Tree settings) {
        Channel channel = link.channel();
        if (link.calibrated() || !(channel.response() instanceof PathLoss near)) {
            return link;
        }
        PathLoss bent = new PathLoss(
                near.rssiAt1m(),
                near.exponent(),
                settings.breakpoint(),
                settings.farExponent().orElse(near.exponent()));
        return new Link(
                link.anchor(),
                link.kind(),
                new Channel(bent, channel.noise(), channel.spread(), channel.map()),
                false,
                link.correlation(),
                link.nlosMax());
    }

    /**
     * The filter's R on each axis, which the paper does not give: the tree's error on readings as noisy as modelled.
     */
    private double errorVariance(List<Point> grid, double[][] powers) {
        RandomGenerator random = new SplittableRandom(0);
        double[] noisy = new double[links.size()];
        double sum = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            int point = random.nextInt(grid.size());
            Point at = grid.get(point);
            Arrays.setAll(
                    noisy,
                    i -> powers[i][point] + Math.sqrt(links.get(i).variance(at.x(), at.y())) * random.nextGaussian());
            sum += Math.pow(tree.predict(noisy).position().distanceTo(at), 2);
        }
        return sum / (2 * TRIALS);
    }
}
