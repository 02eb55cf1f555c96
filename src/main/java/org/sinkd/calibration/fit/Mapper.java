package org.sinkd.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinkd.core.Point;
import org.sinkd.measurement.Grid;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.ResidualMap;
import org.sinkd.site.Area;

/** Draws one link's residual map, tile by tile from the nearest visits, so that the cost grows only as the survey. */
final class Mapper {
    /** Metres. */
    private static final double FINEST_CELL = 0.25;

    /** Metres beyond the surveyed ground, at the least, by which a map has faded out. */
    private static final double LEAST_MARGIN = 12;

    /** The spread changes slowly and costs more, so it takes every second node each way. */
    private static final int COARSER = 2;

    private final ResponseFit response;
    private final Kernel kernel;
    private final Effort effort;
    private final Area surveyed;
    private final double margin;
    private final double height;
    private final Point origin;
    private final double cell;
    private final int columns;
    private final int rows;
    private final float[] mean;
    private final float[] spread;

    /** The nodes from the first column and row up to, but not including, the last. */
    private record Tile(int left, int bottom, int right, int top) {
        List<Tile> halves() {
            int across = (left + right) / 2;
            int up = (bottom + top) / 2;
            return right - left > top - bottom
                    ? List.of(new Tile(left, bottom, across, top), new Tile(across, bottom, right, top))
                    : List.of(new Tile(left, bottom, right, up), new Tile(left, up, right, top));
        }

        int nodes() {
            return (right - left) * (top - bottom);
        }
    }

    private Mapper(ResponseFit response, List<Residual> residuals, Kernel kernel, Area area, Effort effort) {
        this.response = response;
        this.kernel = kernel;
        this.effort = effort;
        this.surveyed = Box.around(residuals);
        this.margin = Math.max(LEAST_MARGIN, 4 * kernel.length());
        this.height = residuals.get(0).visit().height();
        Area region = Box.grown(surveyed, margin, area);
        this.origin = region.min();
        double fitting = Math.max(
                Math.sqrt(region.width() * region.height() / effort.nodes()), 6 * region.diagonal() / effort.nodes());
        this.cell = Math.max(FINEST_CELL, fitting);
        this.columns = nodesOver(region.width());
        this.rows = nodesOver(region.height());
        this.mean = new float[columns * rows];
        this.spread = new float[coarse(columns) * coarse(rows)];
    }

    static ResidualMap draw(ResponseFit response, List<Residual> residuals, Kernel kernel, Area area, Effort effort) {
        Mapper mapper = new Mapper(response, residuals, kernel, area, effort);
        mapper.fill(new Tile(0, 0, mapper.columns, mapper.rows), residuals);
        return new ResidualMap(
                new Grid(mapper.origin, mapper.cell, mapper.columns, mapper.mean),
                new Grid(mapper.origin, COARSER * mapper.cell, coarse(mapper.columns), mapper.spread));
    }

    private int nodesOver(double metres) {
        return COARSER * Math.max(1, (int) Math.ceil(metres / (COARSER * cell))) + 1;
    }

    private static int coarse(int nodes) {
        return nodes / COARSER + 1;
    }

    private void fill(Tile tile, List<Residual> candidates) {
        Area box = new Area(node(tile.left - 0.5, tile.bottom - 0.5), node(tile.right - 0.5, tile.top - 0.5));
        double[] distances = candidates.stream()
                .mapToDouble(
                        each -> Box.distance(box, each.spot().x(), each.spot().y()))
                .toArray();
        int inside =
                (int) Arrays.stream(distances).filter(metres -> metres == 0).count();
        int most = effort.neighbours();
        if (candidates.size() <= most || inside <= most / 2 || tile.nodes() == 1) {
            paint(tile, new Kriging(kernel, nearest(candidates, distances, most)));
        } else {
            List<Residual> near = nearest(candidates, distances, inside + 2 * most);
            tile.halves().forEach(half -> fill(half, near));
        }
    }

    private static List<Residual> nearest(List<Residual> candidates, double[] distances, int count) {
        if (candidates.size() <= count) {
            return candidates;
        }
        double[] sorted = distances.clone();
        Arrays.sort(sorted);
        List<Residual> nearest = new ArrayList<>();
        for (int i = 0; i < distances.length && nearest.size() < count; i++) {
            if (distances[i] <= sorted[count - 1]) {
                nearest.add(candidates.get(i));
            }
        }
        return nearest;
    }

    private void paint(Tile tile, Kriging kriging) {
        Series series = response.series();
        for (int row = tile.bottom; row < tile.top; row++) {
            for (int column = tile.left; column < tile.right; column++) {
                Point at = node(column, row);
                Spot spot = Spot.seenFrom(series.anchor().position(), at);
                double strength = Math.max(0, Math.min(1, 2 - 2 * Box.distance(surveyed, at.x(), at.y()) / margin));
                double truth = Link.geometry(series.anchor(), series.kind(), at.x(), at.y(), height);
                double size = response.errorSize(truth);
                mean[row * columns + column] = (float) (size * strength * kriging.mean(spot));
                if (row % COARSER == 0 && column % COARSER == 0) {
                    double unknown = (1 - strength * kriging.explained(spot))
                            * (kernel.lasting() + response.variance(truth) / (size * size));
                    double variance = kriging.roughness(spot) * (kernel.fleeting() + Math.max(unknown, betweenNodes()));
                    spread[row / COARSER * coarse(columns) + column / COARSER] = (float) (size * Math.sqrt(variance));
                }
            }
        }
    }

    /** The variance of the detail that is too fine for the grid to hold. */
    private double betweenNodes() {
        return kernel.local() * (1 - Kernel.decay(cell / (2 * kernel.length())));
    }

    private Point node(double column, double row) {
        return origin.plus(new Point(column, row).times(cell));
    }
}
