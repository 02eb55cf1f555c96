package org.sinkd.tracking.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Area;
import org.sinkd.tracking.Field;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.Observation;

class RegressionTreeTest {
    private static final List<Point> POINTS = List.of(Point.ZERO, new Point(0, 2), new Point(10, 0), new Point(10, 2));

    /** The first feature tells y, and the second x, which holds 100 of the squared error's 104. */
    private static final double[][] FEATURES = {{-50, -60, -50, -60}, {-40, -40, -70, -70}};

    private static final RegressionTree TREE = RegressionTree.grow(POINTS, FEATURES, 1);

    @Test
    void theFirstSplitRemovesTheMostErrorAndLiesHalfway() {
        RegressionTree.Split root = (RegressionTree.Split) TREE;

        assertEquals(1, root.feature());
        assertEquals(-55, root.threshold());
        assertEquals(new Point(10, 2), TREE.predict(new double[] {-56, -56}).position());
        assertEquals(Point.ZERO, TREE.predict(new double[] {-54, -54}).position());
    }

    @Test
    void aLeafGivesTheMeanAndSpreadOfItsPoints() {
        Located left = RegressionTree.grow(POINTS, FEATURES, 2).predict(new double[] {-50, -40});

        assertEquals(new Located(new Point(0, 1), new Covariance(0, 0, 1)), left);
    }

    @Test
    void aMissingFeatureFollowsBothBranches() {
        assertEquals(
                new Located(new Point(5, 2), new Covariance(25, 0, 0)), TREE.predict(new double[] {-60, Double.NaN}));
    }

    @Test
    void pointsThatReadAlikeShareALeaf() {
        RegressionTree blind = RegressionTree.grow(POINTS, new double[][] {{-50, -50, -50, -50}}, 1);

        Field.assertNear(new Point(5, 1), blind.predict(new double[] {-99}).position(), 1e-12);
    }

    @Test
    void thePapersRoomHasItsNumberOfPointsAndALargeSiteIsThinned() {
        List<Point> room = TreeLocator.grid(new Area(Point.ZERO, new Point(10, 8)), 0.5, 10_000);

        assertEquals(285, room.size());
        Field.assertNear(new Point(0.5, 0.5), room.get(0), 1e-12);
        assertEquals(
                99 * 99,
                TreeLocator.grid(new Area(Point.ZERO, new Point(900, 900)), 0.5, 10_000)
                        .size());
    }

    @Test
    void theTreeIsTrainedOnTwoSlopesThatMeet() {
        MeasurementModel model = Field.square(10, "[method.tree]\nfar_exponent = 4");
        Point truth = new Point(1.5, 1);
        List<Observation> seen = Field.exact(model, truth, Kind.RSSI).stream()
                .map(each -> {
                    double beyond = Math.max(1, each.origin().distanceTo(truth) / 2.5);
                    return new Observation(
                            each.anchor(), each.link(), each.height(), each.value() - 20 * Math.log10(beyond), 1);
                })
                .toList();

        Field.assertNear(truth, new TreeLocator(model, Double.NaN).locate(seen).position(), 1e-9);
    }
}
