package org.sinkd.tracking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Covariance;
import org.sinkd.core.Fix;
import org.sinkd.core.Point;
import org.sinkd.core.Report;

class EngineTest {
    @Test
    void aTagHasAFixEveryPeriodUntilItsSilenceOutlastsTheTimeout() {
        Rig rig = new Rig("tracking.timeout = 2");
        rig.hear("t", 0.2, 1, 1.001, 50.5, 50.6);
        rig.engine.finish();
        assertEquals(List.of("1.0:2", "2.0:1", "3.0:0", "51.0:2"), rig.track("t"));
        assertEquals(List.of("1.0 tag_found t", "4.0 tag_lost t", "51.0 tag_found t"), rig.events);
    }

    @Test
    void roundingMovesNoReportAcrossTheEndOfAPeriod() {
        Rig rig = new Rig("tracking.period = 0.1");
        rig.hear("t", 1_767_225_600.25, 1_767_225_600.3, 1_767_225_600.300001);
        rig.engine.finish();
        assertEquals(List.of("1.7672256003E9:2", "1.7672256004E9:1"), rig.track("t"));
    }

    @Test
    void aPeriodWaitsForTheDelayAndThenLateReportsAreRestampedOrDropped() {
        Rig rig = new Rig("tracking.delay = 0.5");
        rig.hear("t", 10.1, 11.4, 10.9);
        assertEquals(11.5, rig.engine.nextClose());
        rig.engine.advanceTo(11.6);
        rig.hear("t", 10.5, 5, 6);
        rig.engine.finish();
        assertEquals(List.of("11.0:2", "12.0:2"), rig.track("t"));
        assertEquals(11.001, rig.recording.get(3).time());
        assertEquals(1, rig.engine.counts().restamped());
        assertEquals(2, rig.refused(Refusal.LATE));
        assertEquals(1, rig.warnings.size());
    }

    @Test
    void aStrangerWaitsForItsSecondReportAndAListedTagDoesNot() {
        Rig rig = new Rig("[[tag]]\nid = 'listed'");
        rig.hear("listed", 0.5);
        rig.hear("once", 0.5);
        rig.hear("slow", 0.5);
        rig.hear("twice", 0.5, 1.5);
        rig.hear("slow", 3.5);
        rig.engine.finish();
        assertEquals("1.0:1", rig.track("listed").get(0));
        assertEquals(List.of(), rig.track("once"));
        assertEquals("2.0:2", rig.track("twice").get(0));
        assertEquals(List.of("4.0:1"), rig.track("slow"));
    }

    @Property(seed = "1", tries = 100)
    void aSortedReplayOfTheRecordingGivesTheLiveFixes(@ForAll long seed, @ForAll @IntRange(max = 2) int delay) {
        String site = "tracking = {timeout = 6, delay = " + delay + "}";
        SplittableRandom random = new SplittableRandom(seed);
        Rig live = new Rig(site);
        for (double now = 0; now < 100; now += random.nextDouble()) {
            live.engine.advanceTo(now);
            live.hear("t" + random.nextInt(8), now - 4 * Math.pow(random.nextDouble(), 3));
        }
        live.engine.advanceTo(200);
        Rig replay = new Rig(site);
        live.recording.stream().sorted(Comparator.comparingDouble(Report::time)).forEach(replay.engine::accept);
        replay.engine.advanceTo(200);
        assertTrue(live.fixes.size() > 100);
        assertEquals(Set.copyOf(live.fixes), Set.copyOf(replay.fixes));
    }

    @Test
    void anAddressMatchesHoweverItIsTypedAndKeepsItsOwnHeightAndPower() {
        Rig rig = new Rig("[[tag]]\nid = 'c0:ff:ee:00:00:07'\nheight = 2\npower_offset = 4");
        rig.engine.accept(Report.ofRssi(0.1, "0x00b2", "C0FFEE000007", -50));
        rig.engine.accept(Report.ofRssi(0.2, "a", "c0-ff-ee-00-00-07", -60));
        rig.engine.finish();
        assertEquals(List.of("1.0:-118"), rig.track("C0FFEE000007"));
        assertEquals(2, rig.fixes.get(0).z());
        assertEquals(2, rig.fixes.get(0).anchors());
    }

    @Test
    void denyOutranksAllowAndAllowShutsOutTheRest() {
        Rig rig = new Rig("tags = {allow = ['cart-*', 'c0:ff:*'], deny = ['cart-9']}\n[[tag]]\nid = 'listed'");
        List.of("cart-1", "cart-9", "C0FFEE000007", "listed", "phone").forEach(tag -> rig.hear(tag, 1, 1));
        rig.engine.finish();
        assertEquals(
                List.of("cart-1", "C0FFEE000007", "listed"),
                rig.fixes.stream().map(Fix::tag).toList());
        assertEquals(4, rig.refused(Refusal.EXCLUDED));
    }

    @Test
    void anUnknownAnchorIsCountedAndNamedOnceWithLinesThatAddIt() {
        Rig rig = new Rig("");
        for (int i = 0; i < 5; i++) {
            rig.engine.accept(Report.ofRssi(i, "new \"one\"", "t", -60));
        }
        assertEquals(5, rig.refused(Refusal.UNKNOWN_ANCHOR));
        assertEquals(1, rig.warnings.size());
        String lines = rig.warnings.get(0).substring(rig.warnings.get(0).indexOf('\n'));
        assertEquals(0, Rig.site(lines).anchors().numberOf("new \"one\""));
    }

    @Test
    void unusableReportsAreCountedAndDoNotMoveTheClock() {
        Rig rig = new Rig("");
        rig.hear("t", Double.NaN, 1e12);
        rig.hear("t".repeat(129), 500);
        rig.engine.accept(Report.ofRssi(500, "a", "t", Double.POSITIVE_INFINITY));
        rig.hear("", 0.5);
        rig.hear("t", 1, 1);
        rig.engine.finish();
        assertEquals(4, rig.refused(Refusal.INVALID));
        assertEquals(1, rig.refused(Refusal.UNLABELLED));
        assertEquals(List.of("1.0:2"), rig.track("t"));
    }

    @Test
    void aTrackerThatThrowsOrGivesNanStartsAfreshAndHarmsNoOther() {
        Method flaky = (tag, seed) -> (time, readings, out) -> {
            if (tag.id().equals("bad") && time == 1) {
                throw new IllegalStateException("singular");
            }
            double x = tag.id().equals("bad") && time == 2 ? Double.NaN : 0;
            out.accept(new Estimate(time, new Point(x, 0), Point.ZERO, Covariance.isotropic(1)));
        };
        Rig rig = new Rig("", flaky);
        rig.hear("bad", 1, 1);
        rig.hear("good", 1, 1, 3);
        rig.engine.finish();
        assertEquals(List.of("3.0:0"), rig.track("bad"));
        assertEquals(3, rig.track("good").size());
        assertEquals(2, rig.engine.counts().trackerFailures());
    }

    @Test
    void aReloadKeepsTracksRenumbersAnchorsAndDropsTagsNowDenied() {
        List<String> seen = new ArrayList<>();
        Method watching = (tag, seed) -> new Tracker() {
            @Override
            public void resume(Estimate last) {
                seen.add(tag.id() + " resumes from " + last.time());
            }

            @Override
            public void step(double time, List<Reading> readings, Consumer<Estimate> out) {
                readings.forEach(reading -> seen.add(tag.id() + " by anchor " + reading.anchor()));
            }
        };
        Rig rig = new Rig("");
        rig.hear("goes", 1, 1);
        rig.hear("stays", 1, 1, 1.5);
        rig.engine.reconfigure(Rig.site("tags.deny = ['goes']\n[[anchor]]\nid = 'new'\nposition = [5, 5]"), watching);
        rig.engine.finish();
        assertEquals(List.of("stays resumes from 1.0", "stays by anchor 1"), seen);
        assertEquals(List.of("1.0 tag_found goes", "1.0 tag_found stays", "1.0 tag_lost goes"), rig.events);
    }
}
