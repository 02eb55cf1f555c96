package org.sinkd.tracking.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.tracking.Field;
import org.sinkd.tracking.filter.Constraint;
import org.sinkd.tracking.filter.Heard;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.Observation;
import org.sinkd.tracking.filter.PositionFit;

class TopologyTest {
    private static final MeasurementModel PAIR = Field.of(10, List.of(new Point(0, 5), new Point(3, 5)), "");

    private static double bearing(double first, double second, Point guess) {
        return Triangles.bearing(spoke(0, first), spoke(1, second), guess);
    }

    private static Spoke spoke(int anchor, double range) {
        return Spoke.of(new Observation(anchor, PAIR.link(anchor, Kind.RANGE), Double.NaN, range, 1), Point.ZERO);
    }

    @Test
    void theLawOfCosinesGivesTheAngleAndTheGuessItsSide() {
        assertEquals(Math.atan2(4, 3), bearing(5, 4, new Point(9, 6)), 1e-12);
        assertEquals(-Math.atan2(4, 3), bearing(5, 4, new Point(9, 4)), 1e-12);
    }

    @Test
    void distancesThatMakeNoTrianglePointAlongTheBaseline() {
        assertEquals(0, bearing(9, 1, new Point(1, 9)), 1e-12);
        assertEquals(Math.PI, bearing(-2, 9, new Point(1, 9)), 1e-12);
    }

    @Test
    void aSlantRangeIsBroughtIntoThePlane() {
        MeasurementModel high = Field.of(10, List.of(), "[[anchor]]\nid = 'high'\nposition = [0, 0, 4]");

        assertEquals(
                4,
                Spoke.of(new Observation(0, high.link(0, Kind.RANGE), 1, 5, 1), Point.ZERO)
                        .length(),
                1e-12);
    }

    @Test
    void anchorsPairRoundThePerimeterWhateverTheirOrder() {
        MeasurementModel crossed =
                Field.of(10, List.of(Point.ZERO, new Point(10, 10), new Point(10, 0), new Point(0, 10)), "");
        List<Observation> seen = new ArrayList<>(Field.exact(crossed, new Point(3, 4), Kind.RANGE));
        seen.set(1, new Observation(1, crossed.link(1, Kind.RANGE), Double.NaN, 1, 1));

        // The anchor across the diagonal is wrong, and the first does not lean on it.
        List<Sighting> first = Triangles.sightings(seen.subList(0, 1), seen, new Point(5, 5));

        assertEquals(1, first.size());
        assertEquals(0, Math.sin(first.get(0).bearing() - Math.atan2(4, 3)), 1e-9);
    }

    @Property(tries = 50, seed = "1")
    void exactDistancesGiveTheTruthOnAnyLayout(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Point> places = Stream.generate(() -> new Point(random.nextDouble(30), random.nextDouble(30)))
                .limit(7)
                .toList();
        MeasurementModel model = Field.of(30, places.subList(1, 7), "");

        Located found = new WeightedSightings(model.site().area())
                .locate(Field.exact(model, places.get(0), Kind.RSSI, Kind.RANGE));

        Field.assertNear(places.get(0), found.position(), 0.01);
    }

    @Test
    void aMeasuredAngleGivesARowAcrossItAndTurnsTheDistancesRow() {
        MeasurementModel turned = Field.of(10, List.of(), "[[anchor]]\nid = 'a'\nposition = [1, 1]\nyaw = 30");
        List<Observation> seen = List.of(
                new Observation(0, turned.link(0, Kind.AZIMUTH), Double.NaN, 60, 1),
                new Observation(0, turned.link(0, Kind.RANGE), Double.NaN, 4, 1));

        List<Constraint> rows = MeasuredAngles.constraints(new Heard(seen, seen), new Point(4, 5));

        Field.assertNear(
                new Point(1, 5),
                PositionFit.ofConstraints(rows, Point.ZERO, turned.site().area()),
                1e-9);
        assertEquals(Math.pow(5 * Math.toRadians(10), 2), rows.get(0).variance(), 1e-12);
        assertEquals(0.09, rows.get(1).variance(), 1e-12);
    }
}
