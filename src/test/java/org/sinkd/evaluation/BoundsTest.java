package org.sinkd.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.core.Kind.AZIMUTH;
import static org.sinkd.core.Kind.RANGE;
import static org.sinkd.core.Kind.RSSI;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.Route;
import org.sinkd.simulation.Simulation;
import org.sinkd.simulation.Simulation.Mover;
import org.sinkd.simulation.Simulator;
import org.sinkd.site.SiteReader;

/** Four anchors stand 10 m from the origin, one each way, where the bounds have closed forms. */
class BoundsTest {
    private static final String CROSS = """
            area = {min = [-500, -500], max = [500, 500]}
            anchor = [
              {id = "e", position = [10, 0]}, {id = "n", position = [0, 10]},
              {id = "w", position = [-10, 0]}, {id = "s", position = [0, -10]}]
            """;

    private static final double EVERYWHERE = Double.POSITIVE_INFINITY;

    @Test
    void theSnapshotBoundHasItsClosedFormForEachKind() {
        MeasurementModel model = model("");
        assertEquals(0.3, new Plan(model, Set.of(RANGE), EVERYWHERE).boundAt(Point.ZERO), 1e-4);
        assertEquals(10 * Math.toRadians(10), new Plan(model, Set.of(AZIMUTH), EVERYWHERE).boundAt(Point.ZERO), 1e-4);
        assertEquals(10 * 6 * Math.log(10) / 20, new Plan(model, Set.of(RSSI), EVERYWHERE).boundAt(Point.ZERO), 1e-3);
        assertTrue(new Plan(model, Set.of(RANGE), 9).boundAt(Point.ZERO) > 1000, "out of reach");
    }

    @Test
    void repeatsAverageNoiseButNotShadowing() {
        assertEquals(
                0.09 * 0.25 / 2,
                last(bounds("model.correlation = 0", 4, RANGE).snapshot()).xx(),
                1e-6);
        assertEquals(
                0.045 * (1 + 0.25) / 2, last(bounds("", 4, RANGE).snapshot()).xx(), 1e-6);
    }

    @Test
    void withNoProcessNoiseThePosteriorIsThatOfAStraightLineFit() {
        Bounds bounds = bounds("model.correlation = 0\ntracking.process_noise = 0\ntags.max_speed = 100", 1, RANGE);
        int points = bounds.posterior().steps().size();
        double atTheEnd = (4.0 * points - 2) / (points * (points + 1));
        assertEquals(0.09 / 2 * atTheEnd, last(bounds.posterior()).xx(), 1e-6);
    }

    @Test
    void withProcessNoiseThePosteriorSettlesWhereTheRiccatiEquationDoes() {
        // For a unit step, alpha = P / R and beta obey beta² = (1 - alpha) q / R and beta²/6 + (alpha - 2) beta +
        // alpha² = 0.
        double noise = 0.09 / 2;
        double alpha =
                last(bounds("model.correlation = 0", 1, RANGE).posterior()).xx() / noise;
        double beta = Math.sqrt((1 - alpha) * 0.0025 / noise);
        assertEquals(0, beta * beta / 6 + (alpha - 2) * beta + alpha * alpha, 1e-6);
    }

    @Test
    void aStandingTagNeverBeatsItsShadowingAndBias() {
        String settings = "model.nlos_range_max = 1.2\ntracking.process_noise = 0\ntags.max_speed = 0.001";
        double steady = 0.045 + 1.2 * 1.2 / 12;
        double variance = last(bounds(settings, 1, RANGE).posterior()).xx();
        assertTrue(variance > steady / 2 && variance < (steady + 0.005) / 2, "" + variance);
    }

    @Test
    void aLoneEmittersBoundFollowsTheSlopeOfItsPower() {
        // 1e-2 mW at 10 m, falling as the square: 2e-3 mW a metre, against noise of 1e-4 mW.
        Bounds bounds = bounds("model.rssi_at_1m = 0\nemitters = {count = 1, noise = -40}", 1, RSSI);
        assertEquals(0.05, bounds.snapshot().rmse(), 1e-4);
        assertTrue(bounds.posterior().rmse() < 0.05);
    }

    @Test
    void anchorsInOneCornerAreBestHelpedFromAfar() {
        Plan plan = new Plan(new MeasurementModel(SiteReader.parse("""
                area = {min = [0, 0], max = [30, 10]}
                anchor = [{id = "a", position = [0, 0]}, {id = "b", position = [0, 10]}, {id = "c", position = [3, 5]}]
                """)), Set.of(RSSI), EVERYWHERE);
        Plan.Suggestion suggestion = plan.suggestion();
        assertTrue(suggestion.place().x() > 15, suggestion.toString());
        assertTrue(suggestion.summary().mean() < plan.summary().mean() * 0.7, suggestion + " " + plan.summary());
    }

    @Test
    void aSiteThatCannotFixAPositionStillHasAFinitePlan() {
        Plan plan = new Plan(new MeasurementModel(SiteReader.parse("""
                area = {min = [0, 0], max = [90000, 90000]}
                anchor = [{id = "a", position = [0, 0]}]
                model.range_sigma = 0.0001
                """)), Set.of(RANGE), EVERYWHERE);
        assertTrue(Double.isFinite(plan.summary().mean()) && plan.summary().mean() > 1000, "" + plan.summary());
    }

    private static Covariance last(Bound bound) {
        return bound.steps().get(bound.steps().size() - 1).covariance();
    }

    /** A tag stands at the origin for a minute. */
    private static Bounds bounds(String settings, int rate, Kind kind) {
        MeasurementModel model = model(settings);
        Simulation standing = new Simulation(
                () -> new Simulator(model, Conditions.measuring(kind), 1),
                List.of(new Mover("t", Route.standing(Point.ZERO))),
                60 * rate,
                1.0 / rate);
        return Bounds.of(model, Trial.of("", standing));
    }

    private static MeasurementModel model(String settings) {
        return new MeasurementModel(SiteReader.parse(CROSS + settings));
    }
}
