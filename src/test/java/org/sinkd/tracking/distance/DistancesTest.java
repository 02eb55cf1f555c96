package org.sinkd.tracking.distance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.MethodSettings.Distance.Filter;
import org.sinkd.tracking.Field;

class DistancesTest {
    private static final String LAW = "[model]\nrssi_at_1m = 10\npath_loss_exponent = 3\nrssi_sigma = 3\n";
    private static final MeasurementModel MODEL = Field.square(100, LAW);

    /** The paper's a. */
    private static final double A = Math.log(10) / 30;

    private static double last(Filter filter, double... readings) {
        Distances distances = new Distances(MODEL, filter);
        double metres = Double.NaN;
        for (double rssi : readings) {
            metres = distances.accept(Report.ofRssi(0, "a0", "t", rssi)).orElseThrow();
        }
        return metres;
    }

    @Test
    void theClosedFormsInvertThePathLoss() {
        assertEquals(100, last(Filter.MLE, -20, -50), 1e-9);
        assertEquals(100 * Math.exp(-A * A * 9 / 2), last(Filter.UNBIASED, -50), 1e-9);
    }

    @Test
    void theGradientFiltersStartAtTheFirstReadingAndStepAsPublished() {
        double slope = 1 / (A * 10);
        double firstGain = 1 / (0.98 + slope * slope);
        double secondGain = firstGain / (0.98 + slope * slope * firstGain);

        assertEquals(10 + 0.01 * slope * 3, last(Filter.LMS, -20, -23), 1e-9);
        assertEquals(10 + secondGain * slope * 3, last(Filter.GAUSS_NEWTON, -20, -23), 1e-9);
    }

    @Test
    void mpefFollowsItsRecursionWorkedByHand() {
        // The second reading: theta is still 0.5, so the power is -21 and its variance 1.
        assertEquals(Math.exp(A * 31 - A * A / 2), last(Filter.MPEF, -20, -20 - 2), 1e-9);

        // The third: the error is 2 - 1 and its derivative -2, so theta rises.
        double gain = 1 / (Math.pow(0.98, 3) + 4);
        double theta = 0.5 + 2 * gain;
        double noise = theta * (2 - 2 * theta);
        double variance = (2 - 2 * theta) * noise * noise;
        assertEquals(Math.exp(A * (30 + noise) - A * A * variance / 2), last(Filter.MPEF, -20, -22, -20), 1e-9);
    }

    @Test
    void mpefCutsTheErrorOfAStandingTagToAQuarter() {
        RandomGenerator random = new SplittableRandom(1);
        Distances mpef = new Distances(MODEL);
        double filtered = 0;
        double raw = 0;
        for (int i = 0; i < 5000; i++) {
            double rssi = -20 + 3 * random.nextGaussian();
            filtered += Math.pow(mpef.accept(Report.ofRssi(i, "a0", "t", rssi)).orElseThrow() - 10, 2);
            raw += Math.pow(Math.exp(A * (10 - rssi)) - 10, 2);
        }
        assertTrue(Math.sqrt(filtered / raw) < 0.25, "ratio " + Math.sqrt(filtered / raw));
    }

    @Test
    void mpefStillFollowsAfterDaysOfOneUnchangingReading() {
        double[] readings = new double[200_000];
        Arrays.fill(readings, -20);
        Arrays.fill(readings, readings.length - 200, readings.length, -50);

        assertEquals(100, last(Filter.MPEF, readings), 1);
    }

    @Property(tries = 200, seed = "1")
    void anyReadingsGiveAPositiveFiniteDistance(
            @ForAll Filter filter, @ForAll @Size(min = 1, max = 40) double[] readings) {
        double metres = last(filter, readings);

        assertTrue(metres > 0 && metres < 1e6, "distance " + metres);
    }

    @Test
    void aMeasuredRangeComesFirstAndSilentAnchorsDropOut() {
        Distances distances = new Distances(Field.square(100, LAW + "[[tag]]\nid = 't'\npower_offset = 30"));
        distances.accept(Report.ofRange(0, "a1", "t", 7));
        distances.accept(Report.ofRssi(1, "a1", "t", 10));
        distances.accept(Report.ofRssi(20, "a0", "t", 10));

        assertEquals(List.of("a0", "a1"), List.copyOf(distances.of("t", 20).keySet()));
        assertArrayEquals(new double[] {10, 7}, metres(distances.of("t", 20)), 1e-9);
        assertEquals(Set.of("a0"), distances.of("t", 31).keySet());
    }

    @Test
    void aFilterStartsAfreshAfterTheTimeout() {
        Distances distances = new Distances(MODEL, Filter.LMS);
        distances.accept(Report.ofRssi(0, "a0", "t", -20));

        assertEquals(100, distances.accept(Report.ofRssi(31, "a0", "t", -50)).orElseThrow(), 1e-9);
    }

    @Test
    void theTagSilentLongestGivesWayAtTheLimit() {
        Distances distances = new Distances(Field.square(100, "[tags]\nlimit = 2"));
        List.of("one", "two", "one", "three").forEach(tag -> distances.accept(Report.ofRange(0, "a0", tag, 5)));

        assertEquals(Map.of("a0", 5.0), distances.of("one", 0));
        assertEquals(Map.of(), distances.of("two", 0));
    }

    private static double[] metres(Map<String, Double> distances) {
        return distances.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
