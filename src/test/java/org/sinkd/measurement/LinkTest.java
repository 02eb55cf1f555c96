package org.sinkd.measurement;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.site.Anchor;

class LinkTest {
    private static final Anchor ANCHOR = new Anchor("a", Point.ZERO, 3, 90);

    /** The plane x + 2y, from 0 to 10 each way. */
    private static final Grid PLANE = new Grid(Point.ZERO, 10, 2, new float[] {0, 10, 20, 30});

    @Property(tries = 200, seed = "1")
    void theGradientIsTheSlopeOfWhatIsExpected(
            @ForAll Kind kind,
            @ForAll @DoubleRange(min = 1, max = 30) double x,
            @ForAll @DoubleRange(min = -30, max = 30) double y) {
        Link link = link(kind, kind == Kind.RSSI ? PathLoss.oneSlope(-50, 2.5) : new Linear(3, 0.9));
        double step = 1e-5;
        Point gradient = link.gradient(x, y, 1);
        assertEquals((link.expected(x + step, y, 1) - link.expected(x - step, y, 1)) / (2 * step), gradient.x(), 1e-4);
        assertEquals((link.expected(x, y + step, 1) - link.expected(x, y - step, 1)) / (2 * step), gradient.y(), 1e-4);
    }

    @Property(tries = 200, seed = "1")
    void pathLossInvertsOnBothSlopes(@ForAll @DoubleRange(min = 0.1, max = 200) double distance) {
        PathLoss loss = new PathLoss(-50, 1.8, 6, 3.5);
        assertEquals(distance, loss.truth(loss.reading(distance)), 1e-9);
        assertEquals(loss.reading(distance) + 4, loss.shifted(4).reading(distance), 1e-9);
    }

    @Test
    void anAzimuthsResidualGoesTheShortWayRound() {
        assertEquals(-1, link(Kind.AZIMUTH, Linear.IDEAL).residual(179, 0, -5, 1), 1e-9);
    }

    @Test
    void aGridIsBilinearInsideAndLevelBeyond() {
        assertEquals(11, PLANE.at(3, 4), 1e-9);
        assertEquals(18, PLANE.at(50, 4), 1e-9);
        assertEquals(0, PLANE.at(-1, -1), 1e-9);
    }

    private static Link link(Kind kind, Response response) {
        return new Link(ANCHOR, kind, new Channel(response, 1, 1, null), true, 2, 0);
    }
}
