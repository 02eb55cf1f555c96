package org.sinkd.tracking;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.SiteReader;
import org.sinkd.tracking.filter.Observation;
import org.sinkd.tracking.filter.Residuals;

/** A site for tests of the tracking methods, with anchors a0, a1 and so on. */
public final class Field {
    private Field() {}

    /** A square area with these anchors, and more of a site file. */
    public static MeasurementModel of(double side, List<Point> anchors, String toml) {
        return new MeasurementModel(SiteReader.parse(toml(side, anchors, toml)));
    }

    /** Anchors at the corners of a square, counter-clockwise from the origin. */
    public static MeasurementModel square(double side, String toml) {
        return of(side, List.of(Point.ZERO, new Point(side, 0), new Point(side, side), new Point(0, side)), toml);
    }

    public static String toml(double side, List<Point> anchors, String more) {
        StringBuilder toml = new StringBuilder("[area]\nmin = [0, 0]\nmax = [" + side + ", " + side + "]\n");
        for (int i = 0; i < anchors.size(); i++) {
            Point at = anchors.get(i);
            toml.append("[[anchor]]\nid = 'a" + i + "'\nposition = [" + at.x() + ", " + at.y() + "]\n");
        }
        return toml + more;
    }

    /** What every anchor would read of a tag, without noise. */
    public static List<Observation> exact(MeasurementModel model, Point at, Kind... kinds) {
        List<Observation> observations = new ArrayList<>();
        for (int anchor = 0; anchor < model.site().anchors().size(); anchor++) {
            for (Kind kind : kinds) {
                Link link = model.link(anchor, kind);
                observations.add(
                        new Observation(anchor, link, Double.NaN, link.expected(at.x(), at.y(), Double.NaN), 1));
            }
        }
        return observations;
    }

    public static void assertNear(Point expected, Point actual, double metres) {
        assertEquals(0, expected.distanceTo(actual), metres, () -> "expected " + expected + ", not " + actual);
    }

    /** Checks a Jacobian against central differences of the values. */
    public static void assertJacobian(Residuals problem, List<Point> at) {
        DMatrixRMaj jacobian = problem.jacobian(at);
        double step = 1e-5;
        for (int column = 0; column < 2 * at.size(); column++) {
            Point nudge = column % 2 == 0 ? new Point(step, 0) : new Point(0, step);
            DMatrixRMaj ahead = problem.values(nudged(at, column / 2, nudge));
            DMatrixRMaj behind = problem.values(nudged(at, column / 2, nudge.times(-1)));
            for (int row = 0; row < jacobian.numRows; row++) {
                double slope = (ahead.get(row) - behind.get(row)) / (2 * step);
                assertEquals(slope, jacobian.get(row, column), 1e-5 * (1 + Math.abs(slope)), row + ", " + column);
            }
        }
    }

    private static List<Point> nudged(List<Point> points, int which, Point by) {
        List<Point> moved = new ArrayList<>(points);
        moved.set(which, points.get(which).plus(by));
        return moved;
    }
}
