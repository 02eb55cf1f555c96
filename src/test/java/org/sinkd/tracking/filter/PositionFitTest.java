package org.sinkd.tracking.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Area;
import org.sinkd.site.MethodSettings;
import org.sinkd.tracking.Field;

class PositionFitTest {
    private static final MeasurementModel MODEL = Field.square(20, "[model]\nrange_sigma = 0.5\ncorrelation = 0");
    private static final Area AREA = MODEL.site().area();

    @Test
    void theJacobianMatchesFiniteDifferences() {
        Field.assertJacobian(
                new PositionFit(Field.exact(MODEL, new Point(4, 9), Kind.RSSI, Kind.AZIMUTH, Kind.RANGE)),
                List.of(new Point(7, 12)));
    }

    @ParameterizedTest
    @EnumSource(names = {"RSSI", "AZIMUTH", "RANGE"})
    void exactReadingsGiveTheTruePosition(Kind kind) {
        Point truth = new Point(17.3, 2.9);

        Field.assertNear(
                truth,
                new PositionFit(Field.exact(MODEL, truth, kind)).solve(AREA).position(),
                1e-3);
    }

    @Test
    void theCovarianceIsTheInverseOfTheInformation() {
        Located centre = new PositionFit(Field.exact(MODEL, new Point(10, 10), Kind.RANGE)).solve(AREA);

        // Four diagonal ranges give each axis 2 / 0.5², and the area 12 / 20².
        assertEquals(1 / (8 + 0.03), centre.covariance().xx(), 1e-6);
        assertEquals(0, centre.covariance().xy(), 1e-4);
    }

    @Test
    void linearConstraintsGiveTheirWeightedMeanAndLeaveTheRestToTheGuess() {
        List<Constraint> rows = List.of(new Constraint(new Point(1, 0), 2, 1), new Constraint(new Point(2, 0), 14, 16));

        Field.assertNear(new Point(3, 8), PositionFit.ofConstraints(rows, new Point(15, 8), AREA), 1e-9);
    }

    @Test
    void aLineSearchShortensAStepThatOvershoots() {
        // From x = 12, Newton's step for atan(x - 10) lands at 6.5, where the error is larger; half of it, at 9.2.
        PositionFit arctangent = new PositionFit(List.<PositionFit.Term>of(at -> {
            double gap = at.x() - 10;
            return Constraint.through(at, new Point(1 / (1 + gap * gap), 0), -Math.atan(gap), 1);
        }));
        LeastSquares once = new LeastSquares(AREA, new MethodSettings.Descent(1, 1, 2, 2), 1e-3);
        List<Point> start = List.of(new Point(12, 0));

        assertEquals(
                12 - 5 * Math.atan(2),
                once.gaussNewton(arctangent, start, false).get(0).x(),
                1e-6);
        assertEquals(
                12 - 2.5 * Math.atan(2),
                once.gaussNewton(arctangent, start, true).get(0).x(),
                1e-6);
    }

    @Test
    void bothSearchesStayInsideTheArea() {
        PositionFit outside = new PositionFit(Field.exact(MODEL, new Point(30, 10), Kind.RANGE));
        List<Point> start = List.of(new Point(5, 10));

        Field.assertNear(
                new Point(20, 10),
                LeastSquares.quick(AREA).gaussNewton(outside, start, false).get(0),
                1e-3);
        Field.assertNear(
                new Point(20, 10),
                LeastSquares.quick(AREA).levenbergMarquardt(outside, start).get(0),
                1e-3);
    }
}
