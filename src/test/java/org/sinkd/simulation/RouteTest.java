package org.sinkd.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Point;
import org.sinkd.site.Area;

class RouteTest {
    private static final List<Point> TRIANGLE = List.of(Point.ZERO, new Point(4, 0), new Point(4, 3));

    @Test
    void aWalkEndsAtItsLastCornerAndALapGoesOn() {
        assertEquals(new Point(4, 1), Route.through(2, TRIANGLE).at(2.5));
        assertEquals(new Point(4, 3), Route.through(2, TRIANGLE).at(100));
        assertEquals(new Point(2, 0), Route.around(2, TRIANGLE).at(7));
    }

    @Test
    void aTurnFollowsACircleCounterClockwise() {
        Point quarter = Route.turning(new Point(1, 0), new Point(0, 1), 1).at(Math.PI / 2);
        assertEquals(0, quarter.distanceTo(new Point(0, 1)), 1e-12);
    }

    @Test
    void aWandererKeepsToTheAreaAndItsSpeedAndSometimesRests() {
        Area area = new Area(new Point(-5, 10), new Point(5, 16));
        Route route = Route.wandering(area, 1.5, 7);
        int resting = 0;
        for (int second = 0; second < 2000; second++) {
            double step = route.at(second).distanceTo(route.at(second + 1));
            assertTrue(area.contains(route.at(second)) && step <= 1.5 + 1e-9, "at " + second);
            resting += step == 0 ? 1 : 0;
        }
        assertTrue(resting > 200 && resting < 1800, resting + " s at rest");
    }
}
