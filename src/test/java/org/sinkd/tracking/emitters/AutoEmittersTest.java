package org.sinkd.tracking.emitters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Field;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.filter.Located;

class AutoEmittersTest {
    private static final Point WEST = new Point(25, 60);
    private static final Point EAST = new Point(85, 40);

    @Test
    void theJacobianMatchesFiniteDifferences() {
        Plain plain = new Plain("", "");
        PowerField field = plain.field();
        Evidence evidence = new Evidence(field, field.triggered(plain.readings(0, List.of(WEST, EAST))), 1);
        Expectation near = Expectation.of(new Located(WEST, new Covariance(9, 2, 4)), field.area());

        Field.assertJacobian(
                new Posterior(evidence, List.of(near, near)), List.of(new Point(28, 57), new Point(70, 45)));
    }

    @Test
    void silentAnchorsRuleOutTheMirrorImage() {
        List<Point> anchors = List.of(new Point(40, 50), new Point(60, 50), new Point(50, 70));
        MeasurementModel model = Field.of(
                100, anchors, "[model]\nrssi_at_1m = 0\nrssi_sigma = 0.5\n[emitters]\ncount = 1\nsensitivity = -25");
        double rssi = -10 * Math.log10(200);
        List<Reading> pair = Stream.of(0, 1)
                .map(i -> new Reading(0, i, rssi, Report.NONE, Report.NONE, Report.NONE))
                .toList();

        for (long seed = 0; seed < 10; seed++) {
            List<Estimate> found = new ArrayList<>();
            new AutoEmitters(model)
                    .start(model.site().tags().describe(""), seed)
                    .step(0, pair, found::add);
            Field.assertNear(new Point(50, 40), found.get(0).position(), 0.01);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"count = 2", ""})
    void labelsSurviveTwoEmittersPassingThroughOnePoint(String count) {
        Plain plain = new Plain(count, "");
        Set<String> labels = new HashSet<>();
        for (int step = -20; step <= 20; step++) {
            Point rising = new Point(55 + step, 55 + 0.6 * step);
            List<Estimate> found = plain.step(rising, new Point(55 + step, 55 - 0.6 * step));
            assertEquals(2, found.size());
            if (Math.abs(step) > 4) {
                Field.assertNear(rising, Plain.nearest(found, rising).position(), 1);
                labels.add(Plain.nearest(found, rising).label());
            }
        }
        assertEquals(1, labels.size());
    }

    @Test
    void withoutACountEmittersAreFoundAsTheyComeAndDroppedAsTheyGo() {
        Plain plain = new Plain("", "");
        assertEquals(List.of("emitter-1"), labelsAfter(plain, 10, WEST));
        assertEquals(List.of("emitter-1", "emitter-2"), labelsAfter(plain, 2, WEST, EAST));
        assertEquals(List.of("emitter-2"), labelsAfter(plain, 25, EAST));
    }

    @Test
    void oneStrayReadingIsNoEmitter() {
        Plain plain = new Plain("", "");
        labelsAfter(plain, 10, WEST);
        List<Reading> readings = new ArrayList<>(plain.readings(0, List.of(WEST)));
        readings.add(new Reading(0, 7, -5, Report.NONE, Report.NONE, Report.NONE));

        assertEquals(1, plain.step(readings).size());
        assertEquals(1, plain.step(WEST).size());
    }

    @Test
    void theMotionModelCarriesAnEmitterThroughAnOutage() {
        Plain plain = new Plain("count = 1", "");
        for (int step = 0; step < 20; step++) {
            plain.step(new Point(30 + step, 50));
        }
        plain.step(List.of());
        plain.step(List.of());

        Field.assertNear(new Point(52, 50), plain.step(List.of()).get(0).position(), 1);
    }

    @Test
    void shadowingIsLearnedSoThatTheRadiusStillHolds() {
        Plain plain = new Plain("count = 2", "");
        int inside = 0;
        double radii = 0;
        for (int step = 0; step < 150; step++) {
            List<Point> truths = List.of(WEST.plus(new Point(0.4 * step, 0)), EAST.minus(new Point(0.4 * step, 0)));
            List<Estimate> estimates = plain.step(plain.readings(3, truths));
            for (Point truth : truths) {
                Estimate found = Plain.nearest(estimates, truth);
                radii += found.covariance().radius95();
                inside +=
                        found.position().distanceTo(truth) <= found.covariance().radius95() ? 1 : 0;
            }
        }
        assertTrue(inside >= 270 && radii / 300 < 8, inside + " of 300 inside a mean radius of " + radii / 300);
    }

    @Test
    void aLagHoldsFixesBackAndTheFlushGivesThemInOrder() {
        Plain plain = new Plain("count = 2", "lag = 1");
        List<Estimate> all = new ArrayList<>();
        for (int step = 0; step < 3; step++) {
            all.addAll(plain.step(WEST, EAST));
        }
        assertEquals(2, all.size());
        plain.tracker().flush(all::add);

        assertEquals(
                List.of(0.0, 0.0, 0.5, 0.5, 1.0, 1.0),
                all.stream().map(Estimate::time).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "hybrid"})
    void labelsSurviveAReload(String tracker) {
        Plain plain = new Plain("count = 2", "tracker = '" + tracker + "'");
        plain.tracker().resume(new Estimate(-0.5, EAST, Point.ZERO, Covariance.isotropic(1), "emitter-2"));
        plain.tracker().resume(new Estimate(-0.5, WEST, Point.ZERO, Covariance.isotropic(1), "emitter-1"));

        assertEquals("emitter-2", Plain.nearest(plain.step(List.of()), EAST).label());
        assertEquals("emitter-2", Plain.nearest(plain.step(WEST, EAST), EAST).label());
    }

    private static List<String> labelsAfter(Plain plain, int steps, Point... emitters) {
        for (int step = 1; step < steps; step++) {
            plain.step(emitters);
        }
        return plain.step(emitters).stream().map(Estimate::label).toList();
    }
}
