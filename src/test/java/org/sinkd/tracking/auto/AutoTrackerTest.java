package org.sinkd.tracking.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.core.Kind.AZIMUTH;
import static org.sinkd.core.Kind.ELEVATION;
import static org.sinkd.core.Kind.RANGE;
import static org.sinkd.core.Kind.RSSI;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.evaluation.Errors;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.Route;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.Tracker;

class AutoTrackerTest {
    private static final String UWB = "[model]\nrange_sigma = 0.1";
    private static final double NONE = Report.NONE;

    @ParameterizedTest
    @CsvSource({"RSSI, 0.3", "AZIMUTH, 0.3", "RANGE, 0.1", "RANGE, 0.3", "RANGE, 1"})
    void beatsAnExtendedKalmanFilterWithAnHonestRadius(Kind kind, double rangeSigma) {
        Hall hall = Hall.of(
                "[model]\nrange_sigma = " + rangeSigma,
                Conditions.measuring(kind).withOutliers(0.03));
        Errors auto = hall.track();
        Site site = hall.site();
        assertBelow(
                hall.track(site.withTracking(site.tracking().withTracker("ekf")))
                        .mean(),
                auto.mean());
        assertBelow(auto.coverage(), 0.88);
        assertBelow(2 * auto.percentile(95), auto.meanRadius());
    }

    @Test
    void eachKindOfMeasurementAddsToTheOthers() {
        double angles = Hall.of("", Conditions.measuring(AZIMUTH)).track().mean();
        assertBelow(
                angles,
                Hall.of("", Conditions.measuring(AZIMUTH, ELEVATION, RSSI))
                        .track()
                        .mean());
        assertBelow(
                angles / 2,
                Hall.of("", Conditions.measuring(AZIMUTH, RANGE)).track().mean());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1})
    void learnsHowNoisyRangesAreWhereTheSiteDoesNotSay(double sigma) {
        Hall hall = Hall.of("[model]\nrange_sigma = " + sigma, Conditions.measuring(RANGE));
        Errors errors = Hall.between(hall.track(Hall.site("", Point.ZERO)), 10, 80);
        assertBelow(1.2 * hall.track().mean() + 0.04, errors.mean());
        assertBelow(errors.coverage(), 0.88);
        assertBelow(0.4 + 2 * sigma, errors.meanRadius());
    }

    @Test
    void preciseRangesByAnEchoAreSeenThrough() {
        Hall hall = Hall.of(UWB, Conditions.measuring(RANGE).withBlocked(0.25));
        Errors errors = hall.along(Route.wandering(hall.site().area(), 1.5, 1)).track();
        assertBelow(0.2, errors.median());
        assertBelow(1, errors.percentile(95));
    }

    @Test
    void repeatedRangesAreNotTakenForPreciseOnes() {
        Sensor sensor = new Workshop(new MeasurementModel(Hall.site("", Point.ZERO))).sensor(0, RANGE);
        Scatter scatter = new Scatter();
        Random random = new Random(1);
        double range = 0;
        for (int i = 0; i < 500; i++) {
            range = i % 5 == 0 ? 10 + 0.5 * random.nextGaussian() : range;
            scatter.hear(sensor, new Reading(0.1 * i, 0, NONE, NONE, NONE, range));
        }
        assertEquals(0.5, scatter.adjusted(sensor).link().channel().noise(), 0.2);
    }

    @Test
    void saysThatElevationsWithoutHeightsAreNoUse() {
        Site flat = SiteReader.parse("[area]\nmin = [0, 0]\nmax = [9, 9]\n[[anchor]]\nid = 'a'\nposition = [0, 0]");
        assertTrue(new AutoMethod(new MeasurementModel(flat))
                .lacks(Set.of(ELEVATION))
                .isPresent());
        assertTrue(new AutoMethod(new MeasurementModel(Hall.site("", Point.ZERO)))
                .lacks(Set.of(ELEVATION))
                .isEmpty());
    }

    @Test
    void rangesOnAnOpenSiteAreNotTakenForBlocked() {
        Hall hall = Hall.of("[model]\nrange_sigma = 0.5", Conditions.measuring(RANGE));
        assertBelow(0.5, hall.track().mean());
    }

    @Test
    void rangesThatReadLongDoNotDragTheTrack() {
        Hall hall = Hall.of("[model]\nrange_sigma = 0.5", Conditions.measuring(RANGE));
        Errors errors = hall.with(
                        report -> report.range() > 12 && !report.anchor().equals("a1")
                                ? Report.ofRange(report.time(), report.anchor(), report.tag(), report.range() * 1.4)
                                : report)
                .track();
        assertBelow(0.9, errors.mean());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-15, 15})
    void learnsATagsPower(double offset) {
        Hall hall = Hall.of("[model]\nrssi_sigma = 4", Conditions.measuring(RSSI));
        Errors errors = hall.with(
                        report -> Report.ofRssi(report.time(), report.anchor(), report.tag(), report.rssi() + offset))
                .track();
        assertBelow(1.2 * hall.track().mean(), errors.mean());
    }

    @Test
    void aStandingTagHoldsStill() {
        Errors errors = Hall.of("[model]\nazimuth_sigma = 5", Conditions.measuring(AZIMUTH))
                .along(Route.standing(new Point(7, 5)))
                .track();
        for (List<Errors.Sample> fixes : Hall.between(errors, 20, 80).byTag().values()) {
            double travelled = 0;
            for (int i = 1; i < fixes.size(); i++) {
                travelled += fixes.get(i).position().distanceTo(fixes.get(i - 1).position());
            }
            assertBelow(0.1, travelled / fixes.size());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RSSI", "AZIMUTH", "RANGE"})
    void theRadiusOfAStandingTagDoesNotShrinkPastItsError(Kind kind) {
        List<Errors> places = new ArrayList<>();
        for (int place = 0; place < 8; place++) {
            Route route = Route.standing(new Point(2 + 2.3 * place, 2 + (3.1 * place) % 8));
            places.add(Hall.between(
                    Hall.of("", Conditions.measuring(kind)).along(route).track(), 60, 80));
        }
        assertBelow(Errors.pooled(places).coverage(), 0.85);
    }

    @Test
    void aMovingTagIsNotTrailed() {
        Errors errors = Hall.of("[model]\nazimuth_sigma = 5\ncorrelation = 0", Conditions.measuring(AZIMUTH))
                .track();
        double behind = Hall.between(errors, 4, 13).samples().stream()
                .mapToDouble(sample -> sample.truth().x() - sample.position().x())
                .average()
                .orElseThrow();
        assertBelow(0.15, Math.abs(behind));
    }

    @ParameterizedTest
    @CsvSource({"RSSI, 3", "AZIMUTH, 1.5", "RANGE, 0.3"})
    void findsATagThatReappearsElsewhere(Kind kind, double within) {
        Hall hall = Hall.of(UWB + "\nrssi_sigma = 3\nazimuth_sigma = 5", Conditions.measuring(kind));
        Errors errors = hall.along(time -> time < 40 ? new Point(2, 2) : new Point(18, 9))
                .track();
        assertBelow(within, Hall.between(errors, 45, 50).percentile(90));
    }

    @ParameterizedTest
    @CsvSource({"AZIMUTH, 1.5", "RANGE, 0.3"})
    void theRadiusGrowsInASilenceAndTheTrackResumesAfterIt(Kind kind, double within) {
        Hall hall = Hall.of(UWB + "\nazimuth_sigma = 5", Conditions.measuring(kind));
        Errors errors = hall.with(report -> report.time() > 20 && report.time() < 45 ? null : report)
                .track();
        assertBelow(
                Hall.between(errors, 24, 25).meanRadius(),
                2 * Hall.between(errors, 15, 20).meanRadius());
        assertBelow(within, Hall.between(errors, 47, 50).percentile(90));
    }

    @Test
    void beginsAnewOnceEnoughAnchorsHearTheTag() {
        Hall hall = Hall.of(UWB, Conditions.measuring(RANGE));
        Errors errors = hall.with(
                        report -> report.time() < 1.2 && !report.anchor().equals("a2") ? null : report)
                .track();
        assertBelow(0.4, Hall.between(errors, 2, 3).percentile(100));
    }

    @Test
    void aLagSmooths() {
        Hall hall = Hall.of("[model]\ncorrelation = 0", Conditions.measuring(AZIMUTH));
        Errors smoothed =
                hall.track(hall.site().withTracking(hall.site().tracking().withLag(4)));
        assertBelow(0.75 * hall.track().mean(), smoothed.mean());
        assertEquals(1, smoothed.answered());
    }

    @Test
    void aSiteInMapCoordinatesIsTrackedAsWell() {
        Point corner = new Point(500_000, 900_000);
        Hall home = Hall.of("", Conditions.measuring(AZIMUTH, RSSI));
        Hall away = new Hall(
                Hall.site("", corner),
                home.conditions(),
                time -> Hall.LOOP.at(time).plus(corner),
                home.seconds(),
                home.fault());
        assertBelow(1.4 * home.track().mean(), away.track().mean());
    }

    @Test
    void resumesWhereItsPredecessorWas() {
        Tracker tracker = start("", 1);
        tracker.resume(new Estimate(10, new Point(4, 5), Point.ZERO, Covariance.isotropic(0.04)));
        List<Estimate> estimates = new ArrayList<>();
        tracker.step(11, List.of(), estimates::add);
        tracker.step(12, List.of(new Reading(12, 0, -76, NONE, NONE, NONE)), estimates::add);
        assertEquals(2, estimates.size());
        estimates.forEach(estimate -> assertBelow(1, estimate.position().distanceTo(new Point(4, 5))));
    }

    @Property(tries = 40, seed = "1")
    void anyReadingsGiveTheSameFiniteEstimatesInTheArea(@ForAll long seed, @ForAll boolean precise) {
        List<Estimate> estimates = wildTrack(precise ? UWB : "", seed);
        assertEquals(estimates, wildTrack(precise ? UWB : "", seed));
        assertEquals(20, estimates.size());
        for (Estimate estimate : estimates) {
            assertTrue(Hall.site("", Point.ZERO).area().contains(estimate.position()), estimate.toString());
            assertTrue(estimate.velocity().isFinite(), estimate.toString());
            assertTrue(
                    estimate.covariance().radius95() > 0
                            && estimate.covariance().isFinite(),
                    estimate.toString());
        }
    }

    private static List<Estimate> wildTrack(String settings, long seed) {
        Random random = new Random(seed);
        Tracker tracker = start(settings, seed);
        List<Estimate> estimates = new ArrayList<>();
        for (int second = 1; second <= 20; second++) {
            List<Reading> readings = new ArrayList<>();
            for (int left = random.nextInt(5); left > 0; left--) {
                readings.add(new Reading(
                        second - 0.2 * left,
                        random.nextInt(6),
                        wild(random),
                        wild(random),
                        wild(random),
                        wild(random)));
            }
            tracker.step(second, readings, estimates::add);
        }
        return estimates;
    }

    private static double wild(Random random) {
        double[] scales = {NONE, NONE, 0, 10, 100, 1e6, 1e30, 1e300};
        return scales[random.nextInt(scales.length)] * random.nextGaussian();
    }

    private static Tracker start(String settings, long seed) {
        Site site = Hall.site(settings, Point.ZERO);
        return new AutoMethod(new MeasurementModel(site)).start(site.tags().describe("t"), seed);
    }

    private static void assertBelow(double limit, double value) {
        assertTrue(value < limit, value + " is not below " + limit);
    }
}
