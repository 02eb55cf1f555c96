package org.sinkd.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.core.Kind.AZIMUTH;
import static org.sinkd.core.Kind.RANGE;
import static org.sinkd.core.Kind.RSSI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

class SimulatorTest {
    /** Ten metres from the anchor, at a bearing of 53.13 degrees. */
    private static final Point PLACE = new Point(6, 8);

    private static final int MANY = 4000;

    @Test
    void readingsHaveTheModelsMeanAndDeviation() {
        List<Report> reports = onePacketEach(simulator("correlation = 0", Conditions.measuring(RSSI, AZIMUTH, RANGE)));
        assertMoments(-79, 6, reports, Report::rssi);
        assertMoments(53.13 - 30, 10, reports, Report::azimuth);
        assertMoments(10, 0.3, reports, Report::range);
        assertTrue(Double.isNaN(reports.get(0).elevation()));
    }

    @Test
    void aBlockedLinkReadsLongAndWeakByAUniformBias() {
        String model =
                "correlation = 0\nrange_sigma = 0.001\nrssi_sigma = 0.001\nnlos_range_max = 6\nnlos_rssi_max = 12";
        Simulator simulator = simulator(model, Conditions.measuring(RSSI, RANGE).withBlocked(1));
        List<Report> reports = onePacketEach(simulator);
        assertMoments(13, 6 / Math.sqrt(12), reports, Report::range);
        assertMoments(-85, 12 / Math.sqrt(12), reports, Report::rssi);

        SimulatedTag tag = simulator.tag("t");
        assertEquals(first(tag, PLACE).range(), first(tag, PLACE).range(), 0.01, "the bias lasts");
    }

    @Test
    void packetsAreLostByChanceAndBeyondReach() {
        Conditions plain = Conditions.measuring(RSSI);
        assertEquals(
                0.7 * MANY, onePacketEach(simulator("", plain.withLoss(0.3))).size(), 0.03 * MANY);
        assertEquals(
                MANY,
                onePacketEach(simulator("", new Conditions(plain.kinds(), 0, 0, 0, 10)))
                        .size());
        assertEquals(List.of(), onePacketEach(simulator("", new Conditions(plain.kinds(), 0, 0, 0, 9.9))));
    }

    @Test
    void outliersComeAtTheirRate() {
        List<Report> reports = onePacketEach(
                simulator("correlation = 0", Conditions.measuring(RANGE).withOutliers(0.2)));
        int beyondFourDeviations = (int) reports.stream()
                .filter(report -> Math.abs(report.range() - 10) > 1.2)
                .count();
        // Half a deviation of a Gaussian is passed 61.7 % of the time.
        assertEquals(0.2 * 0.617 * MANY, beyondFourDeviations, 0.02 * MANY);
    }

    @Test
    void shadowingDecorrelatesExponentiallyWithDistance() {
        SplittableRandom random = new SplittableRandom(1);
        double[] products = new double[3];
        for (int i = 0; i < MANY; i++) {
            ShadowField field = new ShadowField(2, random);
            for (int lengths = 0; lengths < products.length; lengths++) {
                products[lengths] += field.at(PLACE) * field.at(PLACE.plus(new Point(1.2, 1.6).times(lengths))) / MANY;
            }
        }
        for (int lengths = 0; lengths < products.length; lengths++) {
            assertEquals(Math.exp(-lengths), products[lengths], 0.06);
        }
    }

    @Test
    void anotherDayInTheSameBuildingSharesThreeEighthsOfTheVariance() {
        MeasurementModel world = new MeasurementModel(site(""));
        double variance = 0;
        double shared = 0;
        for (int building = 0; building < MANY; building++) {
            double[] errors = new double[2];
            for (int day = 0; day < 2; day++) {
                Simulator simulator = new Simulator(world, Conditions.measuring(RSSI), building, 2L * building + day);
                errors[day] = first(simulator.tag("t"), PLACE).rssi() + 79;
            }
            variance += errors[0] * errors[0] / MANY;
            shared += errors[0] * errors[1] / MANY;
        }
        assertEquals(36, variance, 2.5);
        assertEquals(36 * 3 / 8.0, shared, 2);
    }

    @Test
    void emittersPowersAddAndAWeakSumIsNotReported() {
        Simulator simulator = simulator("[emitters]\nsensitivity = -77\nnoise = -150", Conditions.measuring(RSSI));
        List<Report> reports = new ArrayList<>();
        simulator.emit(0, List.of(PLACE), reports::add);
        simulator.emit(1, List.of(PLACE, new Point(8, 6)), reports::add);
        assertEquals(List.of(Report.ofRssi(1, "a", "", -75.99)), reports);
    }

    @Test
    void hiddenErrorsShowInTheReadings() {
        MeasurementModel world = HiddenErrors.of(site("correlation = 0"), 3);
        double really = world.link(0, RSSI).expected(6, 8, Double.NaN);
        assertNotEquals(-79, really, 1);
        assertMoments(really, 6, onePacketEach(new Simulator(world, Conditions.measuring(RSSI), 1)), Report::rssi);
    }

    private static void assertMoments(
            double mean, double deviation, List<Report> reports, ToDoubleFunction<Report> kind) {
        double[] values = reports.stream().mapToDouble(kind).toArray();
        assertEquals(mean, Arrays.stream(values).average().orElseThrow(), 0.06 * deviation);
        double square = Arrays.stream(values)
                .map(v -> (v - mean) * (v - mean))
                .average()
                .orElseThrow();
        assertEquals(deviation, Math.sqrt(square), 0.05 * deviation);
    }

    private static List<Report> onePacketEach(Simulator simulator) {
        List<Report> reports = new ArrayList<>();
        for (int i = 0; i < MANY; i++) {
            simulator.tag("t" + i).transmit(0, PLACE, reports::add);
        }
        return reports;
    }

    private static Report first(SimulatedTag tag, Point place) {
        List<Report> reports = new ArrayList<>();
        tag.transmit(0, place, reports::add);
        return reports.get(0);
    }

    private static Simulator simulator(String model, Conditions conditions) {
        return new Simulator(new MeasurementModel(site(model)), conditions, 1);
    }

    private static Site site(String model) {
        return SiteReader.parse("""
                area = {min = [0, 0], max = [20, 20]}
                anchor = [{id = "a", position = [0, 0], yaw = 30}]
                [model]
                """ + model);
    }
}
