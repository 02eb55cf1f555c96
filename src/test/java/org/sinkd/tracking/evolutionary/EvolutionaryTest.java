package org.sinkd.tracking.evolutionary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.MethodSettings;
import org.sinkd.tracking.Field;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Heard;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.Motion;
import org.sinkd.tracking.filter.Observation;
import org.sinkd.tracking.filter.Update;

class EvolutionaryTest {
    private static final MeasurementModel MODEL = Field.square(40, "[model]\nazimuth_sigma = 4\ncorrelation = 0");
    private static final Motion MOTION = Motion.of(MODEL.site());
    private static final MethodSettings.Evolutionary PAPER =
            MODEL.site().methods().evolutionary();
    private static final Gaussian PRIOR =
            MOTION.predict(Gaussian.of(new Located(new Point(19, 20), Covariance.isotropic(1)), new Point(1, 0), 1), 1);

    /** Taken a metre from the prediction, where the model is all but linear and a Kalman step is exact. */
    private static final List<Observation> SEEN = Field.exact(MODEL, new Point(20.8, 19.4), Kind.RSSI, Kind.AZIMUTH);

    private static final Heard HEARD = new Heard(SEEN, SEEN);
    private static final Gaussian KALMAN = Update.extendedKalman(PRIOR, 1, HEARD);

    @Test
    void thePopulationShrinksAlongAParabola() {
        assertEquals(
                List.of(20, 14, 8, 4),
                Stream.of(0, 10, 25, 49)
                        .map(g -> DifferentialEvolution.sizeAfter(g, PAPER))
                        .toList());
    }

    @Test
    void theCostAddsTheMisfitAndTheMahalanobisDistance() {
        Gaussian prior = Gaussian.of(new Located(new Point(10, 8), Covariance.isotropic(4)), Point.ZERO, 0.25);
        // From the origin the state lies at 45 degrees, which is 8 from -307.
        Observation angle = new Observation(0, MODEL.link(0, Kind.AZIMUTH), Double.NaN, -307, 1);

        assertEquals(4 + 1 + 4, new MapCost(prior, List.of(angle)).of(new double[] {10, 10, 1, 0}), 1e-9);
    }

    @Test
    void theSearchEndsOnTheBoundWhenTheMinimumIsBeyondIt() {
        DifferentialEvolution.Cost bowl =
                state -> Math.hypot(state[0] - 20.5, state[1] - 21) + Math.hypot(state[2] - 9, state[3]);

        double[] best = new DifferentialEvolution(
                        new MethodSettings.Evolutionary(60, 200, 20), MOTION, bowl, new SplittableRandom(1))
                .minimise(PRIOR);

        assertArrayEquals(new double[] {20.5, 21, 2, 0}, best, 0.05);
        assertTrue(best[2] <= 2);
    }

    @Test
    void theSearchFindsTheKalmanAnswerWhereTheModelIsLinear() {
        Gaussian found = new EvolutionaryUpdate(MODEL.site(), new SplittableRandom(1)).apply(PRIOR, 1, HEARD);

        Field.assertNear(KALMAN.position(), found.position(), 0.05);
        Field.assertNear(KALMAN.velocity(), found.velocity(), 0.05);
    }

    @Test
    void soDoTheParticlesOverTwoSteps() {
        ParticleUpdate particles = new ParticleUpdate(MOTION, 30_000, new SplittableRandom(1));
        Gaussian first = particles.apply(PRIOR, 1, HEARD);
        Gaussian second = particles.apply(MOTION.predict(first, 0.5), 0.5, HEARD);

        Gaussian kalman = Update.extendedKalman(MOTION.predict(KALMAN, 0.5), 0.5, HEARD);
        Field.assertNear(KALMAN.position(), first.position(), 0.04);
        Field.assertNear(kalman.position(), second.position(), 0.04);
        assertEquals(kalman.covariance().get(1, 1), second.covariance().get(1, 1), 0.05);
    }
}
