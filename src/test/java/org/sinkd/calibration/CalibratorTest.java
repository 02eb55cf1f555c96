package org.sinkd.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.calibration.Hall.SITE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.calibration.fit.KindFit;
import org.sinkd.calibration.fit.Observations;
import org.sinkd.calibration.fit.ResponseFit;
import org.sinkd.calibration.fit.Sample;
import org.sinkd.calibration.fit.Series;
import org.sinkd.calibration.fit.SiteFit;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.io.Progress;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.PathLoss;
import org.sinkd.measurement.Response;
import org.sinkd.recording.Run;
import org.sinkd.recording.Truth;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.HiddenErrors;
import org.sinkd.simulation.Simulation;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

class CalibratorTest {
    private static final Conditions RSSI = Conditions.measuring(Kind.RSSI);
    private static final Conditions EVERYTHING = Conditions.measuring(Kind.values());
    private static final MeasurementModel WORLD = HiddenErrors.of(SITE, 3);

    /** With no shadowing, which would be indistinguishable from a change in the parameters. */
    private static final MeasurementModel OPEN_WORLD =
            HiddenErrors.of(SiteReader.parse(Hall.TOML.replace("model = {", "model = {correlation = 0, ")), 3);

    @TempDir
    Path folder;

    @Test
    void recoversEveryParameterFromStandingPointsDespiteOutliers() throws IOException {
        MeasurementModel fitted = fit(Hall.standing(OPEN_WORLD, EVERYTHING.withOutliers(0.05), Hall.grid(8, 5)));
        assertRecovered(fitted, Map.of(Kind.RSSI, 0.8, Kind.AZIMUTH, 0.6, Kind.ELEVATION, 0.6, Kind.RANGE, 0.05));
        for (Kind kind : Kind.ALL) {
            double noise = OPEN_WORLD.link(0, kind).channel().noise();
            fitted.links(kind)
                    .forEach(link -> assertEquals(noise, link.channel().noise(), 0.15 * noise, kind.label()));
        }
    }

    @Test
    void recoversEveryParameterFromAWalk() throws IOException {
        MeasurementModel fitted = fit(Hall.walking(OPEN_WORLD, EVERYTHING.withLoss(0.2), 500, 1));
        assertRecovered(fitted, Map.of(Kind.RSSI, 1.0, Kind.AZIMUTH, 0.8, Kind.ELEVATION, 0.8, Kind.RANGE, 0.06));
    }

    private static void assertRecovered(MeasurementModel fitted, Map<Kind, Double> tolerances) {
        for (Kind kind : Kind.ALL) {
            for (int anchor = 0; anchor < SITE.anchors().size(); anchor++) {
                Link real = OPEN_WORLD.link(anchor, kind);
                for (Point place : Hall.grid(2, 2)) {
                    double truth = real.geometry(place.x(), place.y(), 1);
                    assertEquals(
                            real.channel().response().reading(truth),
                            fitted.link(anchor, kind).channel().response().reading(truth),
                            tolerances.get(kind),
                            kind + " of anchor " + anchor + " at " + place);
                }
            }
        }
    }

    @Test
    void aSecondSlopeMustEarnItsPlace() throws IOException {
        MeasurementModel bent = Hall.world(6, Kind.RSSI, new PathLoss(-50, 1.6, 7, 4));
        PathLoss found = pathLoss(fit(Hall.standing(bent, RSSI, Hall.grid(8, 5))));
        assertEquals(7, found.breakpoint(), 2);
        assertEquals(1.6, found.exponent(), 0.6);
        assertEquals(4, found.farExponent(), 0.6);
        assertFalse(pathLoss(fit(Hall.standing(WORLD, RSSI, Hall.grid(8, 5)))).hasTwoSlopes());
    }

    @Test
    void threePointsGiveThePowerAndLeaveTheExponentCredible() throws IOException {
        MeasurementModel loud = Hall.world(6, Kind.RSSI, PathLoss.oneSlope(-45, 2));
        for (Link link : fit(Hall.standing(loud, RSSI, Hall.grid(3, 1))).links(Kind.RSSI)) {
            Response response = link.channel().response();
            assertEquals(-65, response.reading(10), 3);
            assertEquals(2, ((PathLoss) response).exponent(), 0.7);
        }
    }

    @Test
    void standardErrorsAllowForShadowing() throws IOException {
        List<Run> runs = List.of(Hall.walking(WORLD, EVERYTHING, 400, 1).write(folder));
        SiteFit fit = SiteFit.of(new Intake(SITE, runs, note -> {}).observations(), Progress.SILENT);
        double squares = 0;
        for (KindFit kind : fit.kinds()) {
            double at = kind.kind() == Kind.RSSI ? 1 : 0;
            for (int anchor = 0; anchor < 6; anchor++) {
                ResponseFit found = kind.fits().get(anchor).allowingFor(kind.kernel());
                double real =
                        WORLD.link(anchor, kind.kind()).channel().response().reading(at);
                squares += Math.pow((found.response().reading(at) - real) / found.interceptError(), 2);
            }
        }
        assertEquals(1, Math.sqrt(squares / 24), 0.45);
    }

    @Test
    void noiseIsNotCountedAgainAsSpread() throws IOException {
        // On a walk most visits hold one report, so their samples have all of its noise.
        List<Run> runs = List.of(Hall.walking(OPEN_WORLD, RSSI, 300, 1).write(folder));
        SiteFit fit = SiteFit.of(new Intake(SITE, runs, note -> {}).observations(), Progress.SILENT);
        KindFit rssi = fit.kinds().get(0);
        double noise = OPEN_WORLD.link(0, Kind.RSSI).channel().noise();

        rssi.fits().forEach(each -> assertEquals(0, rssi.spread(each), noise / 2));
        for (Link link : new MeasurementModel(SITE, fit.calibration(Progress.SILENT)).links(Kind.RSSI)) {
            assertEquals(noise, Math.sqrt(link.variance(10, 6)), 0.15 * noise);
        }
    }

    @Test
    void mapsPredictAnotherDayWithinTheSpreadTheyClaim() throws IOException {
        MeasurementModel fitted = fit(Hall.walking(WORLD, RSSI, 600, 1));
        Simulation later = Hall.walking(WORLD, RSSI, 600, 2);
        Truth truth = later.truth();
        List<double[]> squares = new ArrayList<>();
        later.forEachReport(report -> {
            Point at = truth.at("t", report.time()).orElseThrow().position();
            int anchor = SITE.anchors().numberOf(report.anchor());
            Link link = fitted.link(anchor, Kind.RSSI);
            double error = link.residual(report.rssi(), at.x(), at.y(), 1);
            double mapless = WORLD.link(anchor, Kind.RSSI).residual(report.rssi(), at.x(), at.y(), 1);
            squares.add(new double[] {error * error, mapless * mapless, link.variance(at.x(), at.y())});
        });
        assertTrue(sum(squares, 0) < 0.9 * sum(squares, 1), "the maps beat even the true parameters");
        assertEquals(1, sum(squares, 0) / sum(squares, 2), 0.15);
        assertEquals(2, fitted.link(0, Kind.RSSI).correlation(), 1.3);
    }

    @Test
    void awayFromTheSurveyTheMapFadesAndTheSpreadGrows() throws IOException {
        Site yard = SiteReader.parse(Hall.TOML.replace("max = [20, 12]", "max = [80, 12]"));
        Outcome outcome = Hall.fit(yard, Hall.walking(WORLD, RSSI, 400, 1), folder);
        for (Link link : new MeasurementModel(yard, outcome.calibration()).links(Kind.RSSI)) {
            assertEquals(link.channel().response().reading(link.geometry(75, 6, 1)), link.expected(75, 6, 1), 1e-6);
            assertTrue(link.spread(75, 6) > 1.15 * link.spread(10, 6));
        }
    }

    @Test
    void rangeErrorsThatGrowWithDistanceGetASpreadThatDoes() throws IOException {
        MeasurementModel walled = Hall.world(
                Kind.RANGE, (anchor, place) -> 0.05 * anchor.position().distanceTo(place));
        Link link = fit(Hall.walking(walled, Conditions.measuring(Kind.RANGE), 500, 1))
                .link(0, Kind.RANGE);
        assertTrue(link.spread(17, 10) > 2 * link.spread(3, 2), link.spread(17, 10) + " " + link.spread(3, 2));
    }

    @Test
    void theBoundOnBiasFollowsTheSteadyErrors() throws IOException {
        Link link = fit(Hall.walking(WORLD, Conditions.measuring(Kind.RANGE), 400, 1))
                .link(0, Kind.RANGE);
        double evenWidth = Math.sqrt(12) * WORLD.link(0, Kind.RANGE).channel().spread();
        assertEquals(evenWidth, link.nlosMax(), 0.25 * evenWidth);
    }

    @Test
    void pointsAndWalksTogetherLowerTheHeldOutError() throws IOException {
        Run points = Hall.standing(WORLD, RSSI, Hall.grid(5, 3)).write(folder.resolve("points"));
        Run walk = Hall.walking(WORLD, RSSI, 200, 2).write(folder.resolve("walk"));
        Summary summary = Hall.fit(SITE, points, walk).summary();
        HeldOut heldOut = summary.heldOut().orElseThrow();
        assertEquals(6 * 2 * (150 + 200), summary.reports());
        assertTrue(heldOut.after().mean() < 0.8 * heldOut.before().mean(), heldOut.toString());
    }

    @Test
    void aHeldOutPlaceLeavesNoTraceInTheFit() throws IOException {
        List<Run> runs = List.of(Hall.standing(WORLD, RSSI, Hall.grid(5, 3)).write(folder));
        SiteFit fit = SiteFit.of(new Intake(SITE, runs, note -> {}).observations(), Progress.SILENT);
        Observations seen = fit.observations();
        List<Series> spoilt = seen.series().stream()
                .map(series -> new Series(
                        series.anchor(),
                        series.kind(),
                        series.samples().stream()
                                .map(each -> each.visit().place() == 7
                                        ? new Sample(each.visit(), each.value() + 5, each.count())
                                        : each)
                                .toList(),
                        series.scatter(),
                        series.repeats()))
                .toList();
        SiteFit other = new SiteFit(new Observations(SITE, seen.places(), seen.stays(), spoilt), fit.kinds());
        assertEquals(inTheMiddle(fit, 7), inTheMiddle(other, 7));
        assertNotEquals(inTheMiddle(fit, 8), inTheMiddle(other, 8));
    }

    private static double inTheMiddle(SiteFit fit, int heldOut) {
        return new MeasurementModel(SITE, fit.without(visit -> visit.place() == heldOut))
                .link(0, Kind.RSSI)
                .expected(10, 6, 1);
    }

    private MeasurementModel fit(Simulation survey) throws IOException {
        return new MeasurementModel(SITE, Hall.fit(SITE, survey, folder).calibration());
    }

    private static PathLoss pathLoss(MeasurementModel model) {
        return (PathLoss) model.link(1, Kind.RSSI).channel().response();
    }

    private static double sum(List<double[]> rows, int column) {
        return rows.stream().mapToDouble(row -> row[column]).sum();
    }
}
