package org.sinkd.tracking.emitters;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sinkd.core.Point;
import org.sinkd.site.Area;
import org.sinkd.site.MethodSettings;
import org.sinkd.tracking.filter.Lattice;

/**
 * The multi-resolution search that Adhami and Ghazizadeh compare with, section 4.2: every way to put the emitters on a
 * coarse grid, and then on a fine grid round each one's best point.
 */
final class GridSearch {
    /** Ways tried at each level. The paper's three emitters just fit; with more, the grids are thinned. */
    private static final double MOST_WAYS = 2e6;

    private final List<List<Point>> choices;
    private final boolean interchangeable;

    /** By emitter, choice and triggered anchor. */
    private final double[][][] powers;

    /** By emitter and triggered anchor: the measured power that the emitters before it leave unexplained. */
    private final double[][] left;

    private final Point[] tried;
    private List<Point> best = List.of();
    private double lowest = Double.POSITIVE_INFINITY;

    private GridSearch(PowerFit fit, List<List<Point>> choices, boolean interchangeable) {
        this.choices = choices;
        this.interchangeable = interchangeable;
        this.powers = choices.stream()
                .map(points -> points.stream().map(at -> powers(fit, at)).toArray(double[][]::new))
                .toArray(double[][][]::new);
        this.left = new double[choices.size() + 1][fit.triggered().size()];
        Arrays.setAll(left[0], i -> fit.triggered().get(i).milliwatts());
        this.tried = new Point[choices.size()];
    }

    static List<Point> minimise(PowerFit fit, int count, MethodSettings.GridSearch settings) {
        Area area = fit.field().area();
        int coarse = thinned(settings.coarse(), points -> multisets(points, count));
        int fine = thinned(settings.fine(), points -> Math.pow(points, count));
        List<Point> rough =
                new GridSearch(fit, Collections.nCopies(count, Lattice.cellCentres(area, coarse, coarse)), true).run();
        Point cell = new Point(area.width(), area.height()).times(1.0 / coarse);
        List<List<Point>> around = rough.stream()
                .map(at -> Lattice.cellCentres(Lattice.around(at, cell, area), fine, fine))
                .toList();
        return new GridSearch(fit, around, false).run();
    }

    private List<Point> run() {
        place(0, 0);
        return best;
    }

    /** Tries this emitter at each choice from {@code first} on, with every way to place those after it. */
    private void place(int emitter, int first) {
        for (int choice = first; choice < powers[emitter].length; choice++) {
            double cost = 0;
            double excess = 0;
            for (int i = 0; i < left[0].length; i++) {
                double rest = left[emitter][i] - powers[emitter][choice][i];
                left[emitter + 1][i] = rest;
                cost += rest * rest;
                excess += rest < 0 ? rest * rest : 0;
            }
            tried[emitter] = choices.get(emitter).get(choice);
            if (emitter + 1 < tried.length) {
                // More emitters only add power, so they cannot undo an excess.
                if (excess < lowest) {
                    place(emitter + 1, interchangeable ? choice : 0);
                }
            } else if (cost < lowest) {
                lowest = cost;
                best = List.of(tried);
            }
        }
    }

    private static double[] powers(PowerFit fit, Point at) {
        return fit.triggered().stream()
                .mapToDouble(sensor -> fit.field().power(sensor.anchor(), at))
                .toArray();
    }

    private static int thinned(int wanted, DoubleUnaryOperator waysForPoints) {
        int side = wanted;
        while (waysForPoints.applyAsDouble((double) side * side) > MOST_WAYS) {
            side--;
        }
        return side;
    }

    private static double multisets(double points, int count) {
        double ways = 1;
        for (int k = 1; k <= count; k++) {
            ways *= (points + k - 1) / k;
        }
        return ways;
    }
}
