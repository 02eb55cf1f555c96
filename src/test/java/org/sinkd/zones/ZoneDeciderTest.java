package org.sinkd.zones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Covariance;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Point;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

class ZoneDeciderTest {
    private static final String BARE = """
            area = {min = [0, 0], max = [30, 20]}
            anchor = [{id = "a", position = [0, 0]}]
            """;
    private static final Site SITE = SiteReader.parse(BARE + """
            zone = [
              {name = "west", polygon = [[0, 0], [10, 0], [10, 20], [0, 20]]},
              {name = "east", polygon = [[10, 0], [20, 0], [20, 20], [10, 20]]},
              {name = "desk", polygon = [[2, 2], [4, 2], [4, 4], [2, 4]]}]
            """);

    private final List<String> events = new ArrayList<>();
    private final ZoneDecider decider = new ZoneDecider(
            SITE, event -> events.add((int) event.time() + " " + event.type().label() + " " + event.detail()));
    private int time;

    @Test
    void aClearCrossingLeavesAndThenEntersAtItsSecondFix() {
        stand(5, 10, 0.3, 3);
        assertEquals("east", stand(12, 10, 0.3, 3));
        assertNull(stand(25, 10, 0.3, 3));
        assertEquals(
                List.of("0 zone_entered west", "4 zone_left west", "4 zone_entered east", "7 zone_left east"), events);
    }

    @Test
    void oneWildFixChangesNothing() {
        stand(5, 10, 0.3, 3);
        stand(15, 10, 0.3, 1);
        stand(5, 10, 0.3, 1);
        assertEquals("west", stand(15, 10, 0.3, 1));
    }

    @Test
    void aPreciseTagThatSwaysOnAnEdgeKeepsItsZoneForAnHour() {
        SplittableRandom random = new SplittableRandom(1);
        stand(5, 10, 0.05, 1);
        for (int i = 0; i < 3600; i++) {
            stand(10 + 0.05 * random.nextGaussian(), 10, 0.05, 1);
        }
        assertEquals(List.of("0 zone_entered west"), events);
    }

    @Test
    void weakEvidenceTakesLongerAndTooWeakNeverWins() {
        stand(5, 10, 0.3, 1);
        assertEquals("west", stand(10.3, 10, 1.5, 600));
        assertEquals("west", stand(11.3, 10, 1.5, 4));
        assertEquals("east", stand(11.3, 10, 1.5, 10));
    }

    @Test
    void theOddsAreThoseOfTheGaussianAcrossTheEdge() {
        // One deviation across the edge: 84 to 16, whatever the spread along it.
        ZoneMap.Rival rival = new ZoneMap(SITE).rivalOf("west", new Point(11, 10), new Covariance(1, 1.5, 4));
        assertEquals("east", rival.name());
        assertEquals(0.84, rival.odds() / (1 + rival.odds()), 0.04);
    }

    @Test
    void theSmallestZoneWinsAndACornerOfTheSiteIsNotOutside() {
        assertEquals("desk", stand(3, 3, 0.1, 1));
        assertEquals("west", stand(-1, 21, 2, 2));
    }

    @Test
    void aSilentTagStaysAndALostOneLeaves() {
        stand(5, 10, 0.3, 1);
        for (int i = 0; i < 9; i++) {
            assertEquals("west", decider.decide(fix(15, 10, 0.3, 0)).zone());
        }
        decider.observe(new Event(10, Event.Type.TAG_LOST, "t", ""));
        assertEquals(List.of("0 zone_entered west", "10 zone_left west"), events);
    }

    @Test
    void aReloadKeepsAZoneUnlessItHasGone() {
        stand(5, 10, 0.3, 1);
        decider.reconfigure(SITE);
        assertEquals("west", stand(10.1, 10, 1, 1));
        decider.reconfigure(SiteReader.parse(BARE));
        assertNull(stand(5, 10, 0.3, 2));
        assertEquals(List.of("0 zone_entered west", "2 zone_left west"), events);
    }

    /** The zone after so many fixes at one place. */
    private String stand(double x, double y, double deviation, int seconds) {
        String zone = null;
        for (int i = 0; i < seconds; i++) {
            zone = decider.decide(fix(x, y, deviation, 4)).zone();
        }
        return zone;
    }

    private Fix fix(double x, double y, double deviation, int anchors) {
        Covariance covariance = Covariance.isotropic(deviation * deviation);
        return new Fix(
                time++, "t", new Point(x, y), Double.NaN, Point.ZERO, covariance, covariance.radius95(), anchors, null);
    }
}
