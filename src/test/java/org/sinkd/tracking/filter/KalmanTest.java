package org.sinkd.tracking.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.site.Area;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Field;

class KalmanTest {
    private static final Motion MOTION = new Motion(0.3, new Area(new Point(-99, -99), new Point(99, 99)), 99);
    private static final Gaussian START =
            Gaussian.of(new Located(new Point(1, 2), new Covariance(4, 1, 3)), new Point(0.5, -1), 2);

    private static final double[] TIMES = {0, 1, 1.5, 4, 5};
    private static final List<Constraint> MEASURED = List.of(
            new Constraint(new Point(1, 0), 1.4, 0.5),
            new Constraint(new Point(0, 1), 0.7, 2),
            new Constraint(new Point(0.6, 0.8), 2.2, 1),
            new Constraint(new Point(-2, 1), -7, 0.3),
            new Constraint(new Point(1, 1), 1, 0.8));

    @Test
    void aPredictionFollowsTheConstantVelocityModel() {
        Gaussian predicted = MOTION.predict(START, 2);

        assertEquals(new Point(2, 0), predicted.position());
        assertEquals(4 + 2 * 4 + 0.3 * 8 / 3, predicted.covariance().get(0, 0), 1e-12);
        assertEquals(2 * 2 + 0.3 * 4 / 2, predicted.covariance().get(0, 2), 1e-12);
        assertEquals(2 + 0.3 * 2, predicted.covariance().get(3, 3), 1e-12);
    }

    @Test
    void anUpdateWeighsByTheInverseVariances() {
        Gaussian updated = START.updated(List.of(new Constraint(new Point(1, 0), 6, 1)));

        Field.assertNear(new Point(1 + 5 * 4 / 5.0, 2 + 5 / 5.0), updated.position(), 1e-12);
        assertEquals(4 / 5.0, updated.covariance().get(0, 0), 1e-12);
        assertEquals(3 - 1 / 5.0, updated.covariance().get(1, 1), 1e-12);
    }

    @Test
    void aPositionsPosteriorCarriesTheVelocityAsAnUpdateWould() {
        Gaussian predicted = MOTION.predict(START, 2);
        Gaussian updated = predicted.updated(MEASURED);

        Gaussian given = predicted.given(updated.located());

        assertTrue(MatrixFeatures_DDRM.isIdentical(updated.mean(), given.mean(), 1e-10));
        assertTrue(MatrixFeatures_DDRM.isIdentical(updated.covariance(), given.covariance(), 1e-10));
    }

    @Test
    void anEllipseBecomesConstraintsAlongItsAxes() {
        List<Constraint> axes = new Located(new Point(3, 1), new Covariance(2, 1, 2)).constraints();

        Field.assertNear(new Point(1, 1).times(Math.sqrt(0.5)), axes.get(0).gradient(), 1e-12);
        assertEquals(3, axes.get(0).variance(), 1e-12);
        assertEquals(1, axes.get(1).variance(), 1e-12);
        assertEquals(0, axes.get(1).residual(new Point(3, 1)), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 9})
    void theSmootherMatchesTheBatchSolutionOfAllThatItHasSeen(int lag) {
        List<Estimate> smoothed = new ArrayList<>();
        Smoother smoother = new Smoother(MOTION, lag, "");
        Gaussian belief = START;
        for (int i = 0; i < TIMES.length; i++) {
            belief =
                    MOTION.predict(belief, i == 0 ? 0 : TIMES[i] - TIMES[i - 1]).updated(List.of(MEASURED.get(i)));
            smoother.add(TIMES[i], belief, true, smoothed::add);
            assertEquals(Math.max(0, i + 1 - lag), smoothed.size());
        }
        smoother.flush(smoothed::add);

        for (int i = 0; i < TIMES.length; i++) {
            Located batch = batch(i, Math.min(TIMES.length, i + lag + 1));
            assertEquals(TIMES[i], smoothed.get(i).time());
            Field.assertNear(batch.position(), smoothed.get(i).position(), 1e-9);
            assertEquals(batch.covariance().xx(), smoothed.get(i).covariance().xx(), 1e-9);
            assertEquals(batch.covariance().xy(), smoothed.get(i).covariance().xy(), 1e-9);
        }
    }

    @Test
    void aRestartSaysNothingOfTheStepsBeforeIt() {
        List<Estimate> smoothed = new ArrayList<>();
        Smoother smoother = new Smoother(MOTION, 1, "");
        smoother.add(0, START, false, smoothed::add);
        smoother.add(1, START.updated(MEASURED), false, smoothed::add);

        assertEquals(List.of(START.estimate(0, "")), smoothed);
    }

    /** Conditions the whole path, as one Gaussian process, on the first {@code seen} measurements. */
    private static Located batch(int step, int seen) {
        DMatrixRMaj gram = new DMatrixRMaj(seen, seen);
        DMatrixRMaj cross = new DMatrixRMaj(2, seen);
        DMatrixRMaj surprise = new DMatrixRMaj(seen, 1);
        for (int i = 0; i < seen; i++) {
            Constraint one = MEASURED.get(i);
            surprise.set(i, one.residual(meanAt(TIMES[i])));
            cross.set(0, i, kernel(TIMES[step], new Point(1, 0), TIMES[i], one.gradient()));
            cross.set(1, i, kernel(TIMES[step], new Point(0, 1), TIMES[i], one.gradient()));
            for (int j = 0; j < seen; j++) {
                gram.set(
                        i,
                        j,
                        kernel(
                                TIMES[i],
                                one.gradient(),
                                TIMES[j],
                                MEASURED.get(j).gradient()));
            }
            gram.add(i, i, one.variance());
        }
        CommonOps_DDRM.invert(gram);
        DMatrixRMaj shift = Matrices.times(Matrices.times(cross, gram), surprise);
        DMatrixRMaj learned = Matrices.mapped(cross, gram);
        double variance = kernel(TIMES[step], new Point(1, 0), TIMES[step], new Point(1, 0));
        return new Located(
                meanAt(TIMES[step]).plus(new Point(shift.get(0), shift.get(1))),
                new Covariance(variance - learned.get(0, 0), 1 - learned.get(0, 1), Double.NaN));
    }

    private static Point meanAt(double time) {
        return new Point(1 + 0.5 * time, 2 - time);
    }

    /** The prior covariance of a · x(s) and b · x(t): the start, its velocity, and an integrated Wiener process. */
    private static double kernel(double s, Point a, double t, Point b) {
        double early = Math.min(s, t);
        double motion = 2 * s * t + 0.3 * early * early * (3 * Math.max(s, t) - early) / 6;
        return (4 + motion) * a.x() * b.x() + a.x() * b.y() + a.y() * b.x() + (3 + motion) * a.y() * b.y();
    }
}
