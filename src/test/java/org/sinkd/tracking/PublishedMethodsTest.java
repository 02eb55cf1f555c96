package org.sinkd.tracking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.Channel;
import org.sinkd.measurement.Grid;
import org.sinkd.measurement.Linear;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.PathLoss;
import org.sinkd.measurement.ResidualMap;
import org.sinkd.site.Site;

/** What every published tracker owes, whatever its paper. */
class PublishedMethodsTest {
    private static final String SITE = """
            [tags]
            height = 1
            [model]
            rssi_sigma = 1
            azimuth_sigma = 2
            [method.hybrid]
            swarm_iterations = 20
            [method.grid-search]
            coarse = 40
            [method.particle]
            particles = 300
            """;

    private static final MeasurementModel PLAIN = Field.square(20, SITE);

    static Stream<String> trackers() {
        return Methods.names().stream().filter(name -> !name.equals("auto"));
    }

    private static Method method(String name, MeasurementModel model) {
        Site site = model.site();
        return Methods.create(
                new MeasurementModel(site.withTracking(site.tracking().withTracker(name)), model.calibration()));
    }

    private static Tracker tracker(String name, MeasurementModel model) {
        return method(name, model).start(model.site().tags().describe("t"), 1);
    }

    private static Point walk(double time) {
        return new Point(4 + 0.2 * time, 7 + 0.1 * time);
    }

    private static Reading exact(MeasurementModel world, double time, int anchor) {
        Point at = walk(time);
        double[] values = Kind.ALL.stream()
                .mapToDouble(kind -> world.link(anchor, kind).expected(at.x(), at.y(), 1))
                .toArray();
        return new Reading(time, anchor, values[0], values[1], values[2], values[3]);
    }

    private static List<Estimate> run(Tracker tracker, int steps, IntFunction<List<Reading>> readings) {
        List<Estimate> estimates = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            tracker.step(step, readings.apply(step), estimates::add);
        }
        tracker.flush(estimates::add);
        return estimates;
    }

    private static IntFunction<List<Reading>> everyAnchor(MeasurementModel world) {
        return step -> IntStream.range(0, 4)
                .mapToObj(anchor -> exact(world, step, anchor))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("trackers")
    void givesAFixForEveryPeriodThroughMissingAnchorsAndSilence(String name) {
        RandomGenerator random = new SplittableRandom(1);
        IntFunction<List<Reading>> patchy = step -> IntStream.range(0, step < 2 ? 1 : 4)
                .filter(anchor -> step == 0 || step == 39 || (step / 5 != 4 && random.nextDouble() < 0.7))
                .mapToObj(anchor -> exact(PLAIN, step - 0.3 * random.nextDouble(), anchor))
                .toList();

        List<Estimate> estimates = run(tracker(name, PLAIN), 40, patchy);

        assertEquals(
                IntStream.range(0, 40).asDoubleStream().boxed().toList(),
                estimates.stream().map(Estimate::time).toList());
        Field.assertNear(walk(39), estimates.get(39).position(), 0.6);
        assertTrue(estimates.get(23).covariance().radius95()
                > estimates.get(20).covariance().radius95());
    }

    @ParameterizedTest
    @MethodSource("trackers")
    void usesTheCalibrationWithItsMaps(String name) {
        Grid slope = new Grid(Point.ZERO, 20, 2, new float[] {2, 4, 2, 4});
        ResidualMap map = new ResidualMap(slope, new Grid(Point.ZERO, 20, 2, new float[4]));
        List<Calibration.Fitted> fitted = IntStream.range(0, 4)
                .mapToObj(i -> new Calibration.Fitted(
                        PLAIN.site().anchors().get(i),
                        Map.of(
                                Kind.RSSI, new Channel(new PathLoss(-45 - 4 * i, 2, 5, 3), 1, 0, map),
                                Kind.AZIMUTH, new Channel(new Linear(10 * i, 1), 2, 0, map),
                                Kind.RANGE, new Channel(new Linear(2 * i, 1.2), 0.3, 0, map))))
                .toList();
        MeasurementModel calibrated = new MeasurementModel(PLAIN.site(), new Calibration(fitted, Map.of(), Map.of()));

        Point with = run(tracker(name, calibrated), 20, everyAnchor(calibrated))
                .get(19)
                .position();
        Point without =
                run(tracker(name, PLAIN), 20, everyAnchor(calibrated)).get(19).position();

        Field.assertNear(walk(19), with, 0.5); // the tree's spacing
        assertTrue(without.distanceTo(walk(19)) > 1, "uncalibrated, at " + without);
    }

    @ParameterizedTest
    @MethodSource("trackers")
    void theSameSeedGivesTheSameFixes(String name) {
        assertEquals(
                run(tracker(name, PLAIN), 5, everyAnchor(PLAIN)), run(tracker(name, PLAIN), 5, everyAnchor(PLAIN)));
    }

    @ParameterizedTest
    @MethodSource("trackers")
    void carriesOnFromTheFormerTrackerAfterAReload(String name) {
        Tracker tracker = tracker(name, PLAIN);
        tracker.resume(new Estimate(-1, new Point(3, 4), Point.ZERO, Covariance.isotropic(1)));

        assertEquals(new Point(3, 4), run(tracker, 1, step -> List.of()).get(0).position());
    }

    @ParameterizedTest
    @CsvSource({
        "linear-kalman, RSSI, azimuth",
        "trilateration, AZIMUTH, rssi or range",
        "topology, AZIMUTH, rssi or range",
        "topology-wls, ELEVATION, rssi or range",
        "tree-smoother, RANGE, rssi",
        "hybrid, RANGE, rssi"
    })
    void namesTheMeasurementsThatItLacks(String name, Kind heard, String needed) {
        assertEquals(Optional.of(needed), method(name, PLAIN).lacks(Set.of(heard)));
        assertEquals(Optional.empty(), method(name, PLAIN).lacks(Set.copyOf(Kind.ALL)));
    }

    @ParameterizedTest
    @MethodSource("trackers")
    void saysTrulyWhetherItUsesTheLag(String name) {
        MeasurementModel lagged = Field.square(20, SITE + "[tracking]\nlag = 2");
        List<Estimate> estimates = new ArrayList<>();
        tracker(name, lagged).step(0, everyAnchor(lagged).apply(0), estimates::add);

        assertEquals(estimates.isEmpty(), method(name, lagged).smooths());
    }

    @Test
    void theTreeSmootherIsOnePeriodLate() {
        List<Estimate> estimates = new ArrayList<>();
        Tracker tracker = tracker("tree-smoother", PLAIN);
        tracker.step(0, everyAnchor(PLAIN).apply(0), estimates::add);
        tracker.step(1, everyAnchor(PLAIN).apply(1), estimates::add);

        assertEquals(List.of(0.0), estimates.stream().map(Estimate::time).toList());
    }

    /** Anchors may share a place, and readings be anything that is a number. The empty id is the emitters'. */
    @Property(tries = 25, seed = "1")
    void wildReadingsGiveFiniteEstimatesInsideTheArea(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[] values = {
            Double.NaN, 0, -1, 3, 45, -60, -80, 180, 1e-300, 1e9, -1e9, Double.MAX_VALUE, -Double.MAX_VALUE
        };
        Supplier<Double> wild = () -> values[random.nextInt(values.length)];
        List<Point> anchors = Stream.generate(() -> new Point(3 * random.nextInt(3), 3 * random.nextInt(3)))
                .limit(random.nextInt(1, 6))
                .toList();
        MeasurementModel model = Field.of(
                6,
                anchors,
                SITE + "[tracking]\nlag = 2\nprocess_noise = " + random.nextInt(2) + "\n[emitters]\ncount = 2");
        IntFunction<List<Reading>> readings = step -> Stream.generate(() -> new Reading(
                        step, random.nextInt(anchors.size()), wild.get(), wild.get(), wild.get(), wild.get()))
                .limit(random.nextInt(5))
                .toList();

        for (String name : Methods.names()) {
            Method method = method(name, model);
            Tracker tracker = method.start(model.site().tags().describe(method.tracksEmitters() ? "" : "t"), seed);
            for (Estimate estimate : run(tracker, 15, readings)) {
                assertTrue(
                        estimate.isFinite() && model.site().area().contains(estimate.position()),
                        name + ": " + estimate);
            }
        }
    }
}
